import { expect, it } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { hostedRepository, script } from "../support/hosted.js"
import { installation } from "../support/program.js"
import { describeWith } from "../support/requires.js"

describeWith(["chromium", "git"], "the config page", () => {
  it("keeps a pasted file as it was through its plan, and applies it", async () => {
    const { url } = await hostedRepository()
    const product = installation()
    const server = await product.serve()
    const { page, faults } = await openPage(server.url)
    await product.json("admin", "create", "ada", "correct horse")
    await page.goto("/admin/login")
    await page.getByLabel("User").fill("ada")
    await page.getByLabel("Password").fill("correct horse")
    await page.keyboard.press("Enter")
    await page.getByRole("link", { name: "Config" }).click()

    const file = `\nmappings:\n  - publicPath: tool/install.sh\n    repositoryUrl: ${url}\n    aliases: [tool]\n`
    await page.getByLabel("Config file").fill(file)
    await page.getByRole("button", { name: "Show the plan" }).click()
    await page.getByText("Plan: 1 to add").waitFor()
    expect(await page.getByLabel("Config file").inputValue()).toBe(file)
    await expectAccessible(page)
    await page.getByRole("button", { name: "Apply" }).click()
    await page.getByText("The file is applied.").waitFor()
    expect([await server.text("tool"), faults]).toEqual([script("one"), []])
  }, 120_000)
})
