import axe from "axe-core"
import { chromium } from "playwright-core"
import { afterAll, expect, onTestFinished } from "vitest"
import { findProgram } from "./requires.js"

const flags = [
  "--no-sandbox",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
]

let launched
afterAll(async () => (await launched)?.close())

/**
 * A page in a new profile of headless Chromium, closed with the test. `faults` gathers script errors, violations of the
 * Content-Security-Policy, assets that failed, and requests to any origin but `baseURL`'s and
 * `otherOrigins`, which are not sent.
 */
export const openPage = async (baseURL, options = {}, otherOrigins = []) => {
  launched ??= chromium.launch({ executablePath: findProgram("chromium"), args: flags })
  const context = await (await launched).newContext({ baseURL, ignoreHTTPSErrors: true, ...options })
  onTestFinished(() => context.close())
  context.setDefaultTimeout(45_000)
  const faults = []
  await context.route(
    (url) => ![new URL(baseURL).origin, ...otherOrigins].includes(url.origin),
    (route) => {
      faults.push(`A request to ${route.request().url()}`)
      return route.abort()
    },
  )
  context.on("weberror", (error) => faults.push(String(error.error())))
  context.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()))
  context.on("response", (response) => {
    if (response.status() >= 400 && !response.request().isNavigationRequest()) faults.push(`${response.url()} failed`)
  })
  return { page: await context.newPage(), context, faults }
}

/** Checks the open page with axe-core, in light and dark, and that nothing sticks out of a phone's screen. */
export const expectAccessible = async (page) => {
  await page.waitForLoadState()
  await page.evaluate(axe.source)
  const desktop = page.viewportSize()
  for (const [colorScheme, size] of [
    ["dark", desktop],
    ["light", desktop],
    ["light", { width: 360, height: 740 }],
    ["dark", { width: 360, height: 740 }],
  ]) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize(size)
    // Preloading would have axe fetch the stylesheet again.
    const { violations, passes } = await page.evaluate("axe.run({ preload: false })")
    const where = `${page.url()}, ${colorScheme}, ${size.width} pixels wide`
    expect(passes.length, where).toBeGreaterThan(0)
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
      where,
    ).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth), where).toBeLessThanOrEqual(size.width)
  }
  await page.setViewportSize(desktop)
}
