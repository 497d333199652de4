import { expect, it } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { hostedRepository, script } from "../support/hosted.js"
import { eventually, installation } from "../support/program.js"
import { describeWith } from "../support/requires.js"

/** A server with an empty data folder, and a browser that has just made the first account and asked for a new mapping. */
const atTheForm = async (options) => {
  const server = await installation().serve()
  await eventually(() => expect(server.output.stdout).toMatch(/setup\?key=\S+\n/))
  const { page, faults } = await openPage(server.url, options)
  await page.goto(/\/admin\/setup\?key=\S+/.exec(server.output.stdout)[0])
  await page.fill("#username", "ada")
  for (const field of ["#password", "#repeatedPassword"]) await page.fill(field, "correct horse")
  await page.keyboard.press("Enter")
  await page.getByRole("link", { name: "Add your first mapping" }).click()
  await page.waitForURL("**/new")
  return { server, page, faults }
}

describeWith(["chromium", "git"], "the form for a new mapping", () => {
  it.each([true, false])("publishes from one address and Enter, with JavaScript %s", async (javaScriptEnabled) => {
    const repository = await hostedRepository({ defaultBranch: "trunk" })
    repository.commit({ "install.sh": null, "build.sh": script("build"), "tools/install.sh": script("two") })
    const { server, page, faults } = await atTheForm({ javaScriptEnabled })
    expect(await page.locator("form.card input:visible").count()).toBe(1)
    await page.fill("#repositoryUrl", repository.url)
    await page.keyboard.press("Enter")
    await page.getByText(`It will be served at ${server.url}/tool/install.sh`).waitFor()
    if (javaScriptEnabled) await expectAccessible(page)
    await page.press("#publicPath", "Enter")
    await page.getByText("tool/install.sh is now at version 1.").waitFor()
    expect([await server.text("tool/install.sh"), faults]).toEqual([script("two"), []])
  })

  it("keeps a token while it looks, follows the chosen ref and script, and forgets them for another address", async () => {
    const repository = await hostedRepository({ token: "hush" })
    repository.commit({ "get.sh": script("get") })
    repository.git("tag", "v1.0.0")
    repository.commit({ "get.sh": null })
    const { server, page, faults } = await atTheForm({ permissions: ["clipboard-read", "clipboard-write"] })
    await page.evaluate((text) => navigator.clipboard.writeText(text), repository.url)
    await page.press("#repositoryUrl", "ControlOrMeta+V")
    await page.locator("#accessToken-error").waitFor()
    await expectAccessible(page)
    await page.fill("#accessToken", "hush")
    await page.keyboard.press("Enter")
    await page.selectOption("select#gitRef", "semver:*")
    await page.selectOption("select#repositoryFilePath", "get.sh")
    await page.getByText(`${server.url}/tool/get.sh`).waitFor()

    await page.fill("#repositoryUrl", `${repository.url}.git`)
    await page.keyboard.press("Enter")
    await page.getByText(`${server.url}/tool/install.sh`).waitFor()
    await page.selectOption("select#gitRef", "v1.0.0")
    await page.selectOption("select#repositoryFilePath", "get.sh")
    await page.fill("#publicPath", "mine.sh")
    await page.getByText(`${server.url}/mine.sh`).waitFor()
    await page.getByRole("button", { name: "Publish" }).click()
    await page.getByText("mine.sh is now at version 1.").waitFor()
    expect([await server.text("mine.sh"), faults]).toEqual([script("get"), []])
  })
})
