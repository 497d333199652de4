import { join } from "node:path"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { make } from "../../packages/catalog-sql/src/sqlite.js"
import { expectAccessible, openPage } from "../support/browser.js"
import { hostedRepository } from "../support/hosted.js"
import { installation } from "../support/program.js"
import { describeWith } from "../support/requires.js"

// Requests can't be made in the past, so the earlier days go straight into the catalog.
const pastDays = Array.from({ length: 27 }, (_, index) => ({
  mappingId: 1,
  day: new Date(Date.now() - (index + 1) * 86_400_000).toISOString().slice(0, 10),
  version: index < 9 ? 2 : 1,
  curl: 4000 + ((index * 3700) % 9000),
  wget: 900 + ((index * 370) % 1500),
  browser: 600,
  other: 40 * index,
}))

describeWith(["chromium", "git"], "download counts", () => {
  it("are drawn within the content security policy, pass axe and fit a phone", async () => {
    const product = installation()
    const { url } = await hostedRepository()
    for (const path of ["tool/install.sh", "quiet/install.sh"]) await product.json("add", path, url)
    await product.json("admin", "create", "ada", "correct horse")
    const catalog = make({ file: join(product.dataDir, "app.db") })
    await Effect.runPromise(Effect.scoped(Effect.flatMap(catalog, ({ insert }) => insert("downloads", pastDays))))

    const { page, faults } = await openPage((await product.serve()).url)
    await page.goto("/admin")
    await page.fill("#username", "ada")
    await page.fill("#password", "correct horse")
    await page.getByRole("button", { name: "Sign in" }).click()
    await page.getByText("in 14 days").waitFor()
    await expectAccessible(page)

    await page.goto("/admin/mappings/1")
    expect(
      await page
        .getByRole("img", { name: /^Downloads by day/ })
        .locator("g")
        .count(),
    ).toBe(pastDays.length)
    await page.getByText("By version and by day").click()
    await expectAccessible(page)
    expect(faults).toEqual([])
  })
})
