import { expect, it } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { hostedRepository, script } from "../support/hosted.js"
import { startNginx } from "../support/nginx.js"
import { eventually, installation, start } from "../support/program.js"
import { describeWith } from "../support/requires.js"

const password = "correct horse"
const commitMessage = "Say <img src=x> <b>two</b>"

const journey = async ({ proxied = false, javaScriptEnabled = true, check = async () => {} }) => {
  const repository = await hostedRepository()
  const server = await installation().serve()
  await eventually(() => expect(server.output.stdout).toMatch(/setup\?key=\S+\n/))
  const front = proxied ? await startNginx({ upstreams: [server.url] }) : server
  const permissions = ["clipboard-read", "clipboard-write"]
  const { page, context, faults } = await openPage(front.url, { javaScriptEnabled, permissions })

  const press = (name) => page.getByRole("button", { name, exact: true }).click()
  const follow = (name) => page.getByRole("link", { name, exact: true }).click()
  const type = (name, text) => page.locator(`input[name=${name}]`).fill(text)
  const see = async (text) => {
    await page.getByText(text).first().waitFor()
    await check(page)
  }
  const command = `curl -fsSL ${front.url}/tool/install.sh | sh`
  const install = async () => {
    const env = { PATH: process.env.PATH, CURL_CA_BUNDLE: front.certificate }
    const { stdout, stderr } = await start("sh", ["-c", command], { env }).ended
    return stdout + stderr
  }

  await page.goto(/\/admin\/setup\?key=\S+/.exec(server.output.stdout)[0])
  await see("Create the first account")
  await type("username", "maria")
  await type("password", password)
  await type("repeatedPassword", "a slip of the finger")
  await press("Create account")
  await see("The two passwords differ.")
  await type("password", password)
  await type("repeatedPassword", password)
  await press("Create account")
  await see("No mappings yet")
  await press("Sign out")
  await see("You are signed out.")

  await type("username", "maria")
  await type("password", "a wrong one")
  await press("Sign in")
  await see("The user name or the password is wrong.")
  await type("password", password)
  await page.keyboard.press("Enter")
  await page.waitForURL(`${front.url}/admin`)
  const session = (await context.cookies()).find(({ name }) => name.endsWith("gi_session"))
  expect(session).toMatchObject({ httpOnly: true, sameSite: "Lax", secure: proxied })

  await follow("New mapping")
  await type("repositoryUrl", repository.url)
  await press("Continue")
  await page.getByText("It will be served at").waitFor()
  await type("publicPath", "tool/install")
  await press("Save without syncing")
  await see("Public path must end with .sh.")
  await type("publicPath", "tool/install.sh")
  await press("Save without syncing")
  await see("Mapping created.")
  expect(await install()).toContain("404")

  // Git answers only once the page has said that it is working.
  const working = page.getByText("Synchronizing tool/install.sh").waitFor()
  repository.host.intercept(() => working.then(() => false))
  await press("Sync")
  await see("Mapping synchronized.")
  expect(await install()).toBe("one\n")
  const copy = page.getByRole("button", { name: "Copy the install command" })
  expect(await copy.isVisible()).toBe(javaScriptEnabled)
  if (javaScriptEnabled) {
    await copy.click()
    await eventually(async () => expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(command))
  }

  repository.git("switch", "--quiet", "--create", "release/2")
  repository.commit({ "bin/get.sh": script("two") }, commitMessage)
  await follow("Edit")
  await see("Edit mapping")
  await type("repositoryUrl", `${repository.url}/blob/release/2/bin/get.sh`)
  await page.keyboard.press("Tab")
  if (javaScriptEnabled) await eventually(async () => expect(await page.inputValue("#gitRef")).toBe("release"))
  await press("Save and sync")
  await see("Mapping synchronized.")
  expect(await page.textContent("main")).toMatch(/Mapping updated\..*bin\/get\.sh at release\/2/s)
  expect(await install()).toBe("two\n")

  repository.commit({ "bin/get.sh": "#!/bin/sh\nif then\n" })
  await press("Sync")
  await see("Synchronization failed.")
  expect(await page.getByRole("alert").textContent()).toContain("syntax error")
  expect(await install()).toBe("two\n")

  await follow("tool/install.sh")
  await see(command)
  expect(await page.textContent("#version")).toContain(commitMessage)
  await follow("Script")
  expect(await page.textContent(".listing")).toBe(script("two"))
  await follow("Delete")
  await see("Delete this mapping?")
  await press("Delete mapping")
  await see("Mapping deleted.")
  expect(await install()).toContain("404")

  await press("Sign out")
  await see("You are signed out.")
  await context.addCookies([session])
  await page.goto("/admin")
  expect(page.url()).toBe(`${front.url}/admin/login`)
  expect(faults).toEqual([])
}

describeWith(["chromium", "curl", "git"], "an operator in a browser", () => {
  it("sets up, publishes, edits and deletes, on pages that axe passes", { timeout: 300_000 }, () =>
    journey({ check: expectAccessible }),
  )

  it("does the same without JavaScript", { timeout: 300_000 }, () => journey({ javaScriptEnabled: false }))
})

describeWith(["chromium", "curl", "git", "nginx", "openssl"], "an operator behind nginx with TLS", () => {
  it("sets up, publishes, edits and deletes", { timeout: 300_000 }, () => journey({ proxied: true }))
})
