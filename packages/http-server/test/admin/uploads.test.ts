import { expect, it, vi } from "vitest"
import { makeClient } from "./client.js"
import { script, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const upload = async (client, file, fields = {}) => {
  const body = new FormData()
  for (const pair of Object.entries({ _csrf: await client.csrfToken(), ...fields })) body.append(...pair)
  body.append("script", new Blob([file ?? ""]), file === undefined ? "" : "install.sh")
  body.append("signatures", new Blob([]), "")
  return client.open("/admin/mappings/1/upload", undefined, { method: "POST", body })
}

it("makes a mapping for uploads in the form, and publishes a file that is larger than any other form", async () => {
  const site = await startSite()
  const admin = await site.member()
  const page = await admin.submit(
    "/admin/mappings/new",
    { publicPath: "tool/install.sh", upload: "1" },
    "/admin/mappings/new",
  )
  expect(page.markup).toContain('href="/admin/mappings/1/upload"')
  expect(page.text).not.toContain("Webhook")
  const large = script("one") + "# filler\n".repeat(250_000)
  expect((await upload(admin, large, { tag: "v1.0.0" })).text).toContain("Version 1 is live.")
  expect(await (await fetch(`${site.url}/tool/@1.0.0/install.sh`)).text()).toBe(large)

  expect((await upload(admin, undefined)).errorOf("script")).toBe("Choose a file.")
  expect((await upload(admin, script("'open"))).errorOf("script")).toMatch(/line 2/i)
  expect((await upload(admin, script("two"), { commit: "abc" })).errorOf("commit")).toContain("full id")
  for (const client of [makeClient(site.url), await site.member("viewer")]) {
    expect((await upload(client, large)).status).toBe(403)
  }
  await admin.submit("/admin/mappings/1/edit", { private: "1" }, "/admin/mappings/1/edit")
  expect(await site.call("show", 1)).toMatchObject({ upload: true, private: true, live: { number: 1 } })
})
