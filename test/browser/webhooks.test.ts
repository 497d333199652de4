import { expect, it } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { deliver, forms } from "../support/deliveries.js"
import { hostedRepository } from "../support/hosted.js"
import { installation } from "../support/program.js"
import { describeWith } from "../support/requires.js"

describeWith(["chromium", "git"], "a mapping's page", () => {
  it("gives a URL and secret that work, and lists the delivery as text", async () => {
    const product = installation()
    await product.json("add", "install.sh", (await hostedRepository()).url)
    await product.json("admin", "create", "ada", "correct horse")
    const { page, faults } = await openPage((await product.serve()).url)
    await page.goto("/admin")
    await page.fill("#username", "ada")
    await page.fill("#password", "correct horse")
    await page.getByRole("button", { name: "Sign in" }).click()
    await page.getByRole("link", { name: "install.sh" }).first().click()
    await page.getByRole("link", { name: "Webhook" }).click()
    await page.getByRole("button", { name: "URL and secret" }).click()
    await page.getByRole("heading", { name: "Secret", exact: true }).waitFor()
    await expectAccessible(page)

    const [url, secret] = await page.locator(".terminal code").allTextContents()
    const { headers, ...form } = forms.gitlab(secret)
    expect(await deliver(url, { ...form, headers: { ...headers, "x-gitlab-event": "<b>Push</b>" } })).toBe(202)
    await page.getByRole("link", { name: "Done" }).click()
    await page.locator("#webhook").getByText("<b>Push</b> from gitlab").waitFor()
    await expectAccessible(page)
    expect(faults).toEqual([])
  })
})
