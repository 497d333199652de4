import { expect, it } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { faults as gitFaults } from "../support/git-host.js"
import { hostedRepository } from "../support/hosted.js"
import { eventually, installation } from "../support/program.js"
import { describeWith } from "../support/requires.js"

const signedIn = async (options) => {
  const product = installation()
  const username = "a-rather-long-name@operations.example.com"
  expect((await product.run("admin", "create", username, "correct horse")).code).toBe(0)
  const opened = await openPage((await product.serve()).url, options)
  await opened.page.goto("/admin")
  await opened.page.fill("#username", username)
  await opened.page.fill("#password", "correct horse")
  await opened.page.getByRole("button", { name: "Sign in" }).click()
  await opened.page.waitForURL("/admin")
  return { ...opened, product, username }
}

describeWith(["chromium", "git"], "the pages beside the main journey", () => {
  it("pass axe and fit a phone, with long names in them", { timeout: 300_000 }, async () => {
    const { page, faults, product, username } = await signedIn()
    const repository = await hostedRepository()
    const long = "long".repeat(40)
    repository.commit({ "install.sh": Buffer.from(`#!/bin/sh\n# \x1b \xe9 ${long}\nexit\n\0payload`, "latin1") }, long)
    await product.json("add", `${long}/install.sh`, repository.url)
    await product.json("add", "later.sh", `${repository.url}/${long}`, "--no-sync")

    repository.commit({ "install.sh": `#!/bin/sh\nif [ "$1" ]; then echo "${long}"; fi # \x1b\n` })
    await product.json("edit", `${long}/install.sh`, "--review", "--sync")

    const form = { _csrf: await page.inputValue("[name=_csrf]") }
    const sync = () => page.request.post("/admin/mappings/1/sync", { form })
    // Enough runs for a second page of them.
    for (let run = 0; run < 10; run++) await sync()

    const visit = async (path, status = 200) => {
      expect((await page.goto(path)).status(), path).toBe(status)
      await expectAccessible(page)
    }
    await visit("/admin/tokens")
    await visit("/admin/tokens/new")
    await page.fill("#name", long)
    await page.getByRole("button", { name: "Create token" }).click()
    await page.getByRole("heading", { name: "Token created" }).waitFor()
    await expectAccessible(page)
    for (const path of [
      "/admin",
      "/admin?search=nothing",
      "/admin/mappings/new",
      "/admin/mappings/1",
      "/admin/mappings/1?page=2",
      ...["history", "script", "webhook"].map((tab) => `/admin/mappings/1?tab=${tab}`),
      "/",
      "/admin/mappings/2",
      "/admin/mappings/1/version?number=2",
      "/admin/prune",
      `/${long}/install.sh.html`,
      "/admin/tokens",
      `/admin/tokens/revoke?name=${long}`,
      "/admin/accounts",
      "/admin/accounts/new",
      `/admin/accounts/edit?username=${username}`,
      `/admin/accounts/remove?username=${username}`,
      "/admin/audit",
      "/admin/password",
      "/admin/logout",
    ]) {
      await visit(path)
    }
    for (const [button, message] of [
      ["Promote version 2", "Version 2 is live."],
      ["Roll back version 2", "Version 1 is live."],
    ]) {
      await page.goto("/admin/mappings/1?tab=history")
      await page.getByRole("button", { name: button }).click()
      await page.getByText(message).waitFor()
    }
    await page.goto("/admin/mappings/1/revoke?number=2")
    await page.getByRole("button", { name: "Revoke version" }).click()
    await page.getByText("The bytes are deleted.").waitFor()
    await expectAccessible(page)
    await visit("/admin/mappings/3", 404)
    await visit("/admin/nowhere", 404)

    repository.host.intercept(gitFaults.stall())
    await sync()
    // The page would load again while axe is at work.
    await page.route("/admin", async (route) => {
      const response = await route.fetch()
      const { refresh, ...headers } = response.headers()
      await route.fulfill({ response, headers })
    })
    await page.goto("/admin")
    await page.getByText("Synchronizing").waitFor()
    await expectAccessible(page)
    expect(faults).toEqual([])
  })

  it("fill in a mapping's form from a pasted file address, and copy where there is no Clipboard API", async () => {
    const { page, faults, product } = await signedIn({ permissions: ["clipboard-read", "clipboard-write"] })
    await product.json("add", "old.sh", "https://git.example/team/old", "--no-sync")
    const values = () =>
      Promise.all(["#repositoryUrl", "#gitRef", "#repositoryFilePath"].map((id) => page.inputValue(id)))
    await page.goto("/admin/mappings/1/edit")
    await page.fill("#repositoryUrl", "")
    await page.evaluate(() => navigator.clipboard.writeText("https://git.example/team/tool/blob/v2/get.sh"))
    await page.press("#repositoryUrl", "ControlOrMeta+V")
    await page.getByText("Filled in the ref and the file.").waitFor()
    expect(await values()).toEqual(["https://git.example/team/tool", "v2", "get.sh"])

    await page.fill("#publicPath", "get.sh")
    await page.getByRole("button", { name: "Save", exact: true }).click()
    await page.waitForURL("/admin")
    await page.evaluate("window.clipboard = navigator.clipboard; delete Navigator.prototype.clipboard")
    await page.getByRole("button", { name: "Copy" }).click()
    await eventually(async () => expect(await page.evaluate("clipboard.readText()")).toMatch(/\/get\.sh \| bash$/))
    expect(faults).toEqual([])
  })
})
