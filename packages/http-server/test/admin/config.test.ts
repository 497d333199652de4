import { expect, it, vi } from "vitest"
import { repositoryUrl, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const path = "/admin/config"
const file = `mappings:\r\n  - publicPath: tool/install.sh\r\n    repositoryUrl: ${repositoryUrl}\r\n`

it("applies only a file whose plan it has shown, and gives the export", async () => {
  const site = await startSite()
  const client = await site.member()
  const plan = await client.submit(path, { file }, path)
  expect(plan.text).toContain("Plan: 1 to add")
  const planned = /name="planned" value="(\w+)"/.exec(plan.markup)[1]
  for (const edited of [{ file: `${file}    guard: true` }, { file, prune: "1" }]) {
    expect((await client.submit(path, { ...edited, planned }, path)).text).toContain("Nothing is applied yet.")
  }
  expect((await site.call("list")).total).toBe(0)
  expect((await client.submit(path, { file, planned }, path)).text).toContain("The file is applied. Synced 1 mapping.")
  expect((await client.open(`${path}/export`)).markup).toBe((await site.call("export")).yaml)
})

it("gives a faulty file back as text, with the line and without a token", async () => {
  const client = await (await startSite()).member()
  const page = await client.submit(path, { file: `${file}    accessToken: s3cret\n# </textarea><b>` }, path)
  expect(page.status).toBe(400)
  expect(page.text).toContain("Line 4, mappings[0].accessToken")
  expect(page.markup).toContain("# &lt;/textarea&gt;&lt;b&gt;")
  expect(page.markup).not.toContain("s3cret")
})
