import { Redacted } from "effect"
import { expect, it, vi } from "vitest"
import { repositoryUrl, script, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const start = async (options) => {
  const site = await startSite(options)
  const admin = await site.member()
  return {
    ...site,
    admin,
    create: (fields) =>
      admin.submit("/admin/mappings/new", { publicPath: "tool/install.sh", repositoryUrl, ...fields }),
    edit: (fields) => admin.submit("/admin/mappings/1/edit", fields),
    show: () => site.call("show", 1),
  }
}
const pathsIn = ({ markup }) => [...markup.matchAll(/id="mapping-\d+"[^>]*>([^<]*)/g)].map(([, path]) => path)

it("saves without asking Git, and says so once", async () => {
  const { create, show, remotes, admin } = await start()
  expect(await create()).toMatchObject({ path: "/admin", text: expect.stringContaining("Mapping created.") })
  expect(await show()).toMatchObject({ gitRef: "main", repositoryFilePath: "install.sh", active: true, check: true })
  expect(remotes).toEqual([])
  expect((await admin.open("/admin")).text).not.toContain("Mapping created.")
})

it("saves every option, and an untouched form changes none", async () => {
  const { create, edit, show } = await start()
  await create({ active: undefined, exact: "1", skipCheck: "1", username: "deploy", accessToken: "hush" })
  expect(await show()).toMatchObject({ active: false, exact: true, check: false, username: "deploy", hasToken: true })
  const before = await show()
  expect((await edit()).text).toContain("Mapping updated.")
  expect(await show()).toEqual(before)
  await edit({ active: "1", exact: undefined, skipCheck: undefined, username: "" })
  expect(await show()).toMatchObject({ active: true, exact: false, check: true, username: null })
})

it("undoes no change that was made while the form was open, until it has said so", async () => {
  const { add, admin, call, show } = await start()
  await add({ sync: false })
  const send = ({ forms: [{ action, fields }] }) => admin.open(action, { ...fields, every: "1h" })
  const first = await admin.open("/admin/mappings/1/edit")
  await call("sync", 1)
  expect((await send(first)).text).toContain("Mapping updated.")
  const second = await admin.open("/admin/mappings/1/edit")
  await call("edit", { mapping: 1, private: true })
  const refused = await send(second)
  expect(refused).toMatchObject({ status: 409, text: expect.stringContaining("changed after you opened the form") })
  expect((await show()).private).toBe(true)
  await send(refused)
  expect((await show()).private).toBe(false)
})

it("never renders a token, keeps it when the field is blank, and clears it on request", async () => {
  const { create, edit, show, admin, remotes } = await start()
  await create({ accessToken: "hush-hush" })
  await edit({ sync: "1" })
  expect(Redacted.value(remotes[0].credentials.token)).toBe("hush-hush")
  for (const path of ["/admin", "/admin/mappings/1", "/admin/mappings/1/edit", "/admin/audit"]) {
    expect((await admin.open(path)).markup).not.toContain("hush-hush")
  }
  await edit({ clearAccessToken: "1" })
  expect((await show()).hasToken).toBe(false)
})

it("gives a form back with what was typed, and the message beside its field", async () => {
  const { create, edit } = await start()
  const typed = { publicPath: "tool/install", gitRef: "dev", repositoryFilePath: "a b.sh", exact: "1" }
  const page = await create({ ...typed, active: undefined })
  expect([page.status, page.errorOf("publicPath")]).toEqual([400, "Public path must end with .sh."])
  expect(page.forms[0].fields).toMatchObject({ ...typed, repositoryUrl })
  expect(page.forms[0].fields.active).toBeUndefined()
  expect((await create({ repositoryUrl: "/srv/repository" })).errorOf("repositoryUrl")).toContain(
    "A path on the server",
  )
  await create()
  expect((await create()).errorOf("publicPath")).toContain("already exists")
  expect((await edit({ publicPath: "" })).errorOf("publicPath")).toBe("Path cannot be empty.")
})

it("gives an address back without the token that was pasted in it", async () => {
  const { create } = await start()
  for (const [typed, back = typed] of [
    ["https://me:hush@git.example/a/b", "https://git.example/a/b"],
    ["https://hush@git.example/a/b/blob/main/@x/i.sh", "https://git.example/a/b/blob/main/@x/i.sh"],
    ["https://me:12/hush@git.example/a/b", "https://git.example/a/b"],
    ["https://me:hush#@hush@git.example/a/b", "https://git.example/a/b"],
    ["htps://me:hush@git.example/a/b", "htps://git.example/a/b"],
    ["me:hush@git.example/a/b", "git.example/a/b"],
    ["https://git.example/a/b?private_token=hush&token=hush&ref_type=tags", "https://git.example/a/b?ref_type=tags"],
    ["ghp_hush", ""],
    ["git@git.example:a/b.git"],
    ["https://git.example/a/b/blob/tool@1.0/i.sh"],
  ]) {
    const page = await create({ publicPath: "wrong", repositoryUrl: typed })
    expect(page.forms[0].fields.repositoryUrl).toBe(back)
    expect(page.markup).not.toContain("hush")
    expect(page.text.includes("enter it again"), typed).toBe(typed !== back)
  }
})

it("lets a pasted file address win over what was prefilled, and not over what was typed", async () => {
  const { create, edit, show, branches } = await start()
  branches["release/2"] = { "bin/get.sh": script("two") }
  const address = `${repositoryUrl}/blob/release/2/bin/get.sh`
  const meant = { repositoryUrl, gitRef: "release/2", repositoryFilePath: "bin/get.sh" }
  expect((await create({ repositoryUrl: address })).text).toContain(
    "The address is a file's page: bin/get.sh at release/2",
  )
  expect(await show()).toMatchObject(meant)
  await edit({ repositoryUrl: `${repositoryUrl}/blob/main/install.sh` })
  expect(await show()).toMatchObject({ gitRef: "main", repositoryFilePath: "install.sh" })
  await edit({ repositoryUrl: address, gitRef: "v1" })
  expect(await show()).toMatchObject({ ...meant, gitRef: "v1" })
  // The page's script can only guess where the ref ends.
  await edit({ repositoryUrl: address, filledFromAddress: "1", gitRef: "release", repositoryFilePath: "2/bin/get.sh" })
  expect(await show()).toMatchObject(meant)
})

it("keeps the cookie with long notices small, and ignores one that was changed", async () => {
  const { admin } = await start()
  const address = `https://hush@git.example/${"a".repeat(1400)}/b/blob/main/${"界".repeat(160)}.sh`
  await admin.send("/admin/mappings/new", {
    _csrf: await admin.csrfToken(),
    publicPath: "a.sh",
    repositoryUrl: address,
  })
  const cookie = admin.jar.get("gi_flash")
  expect(cookie.length).toBeLessThan(2500)
  expect((await admin.open("/admin")).text).toMatch(/Mapping created\..*token was taken out.*file's page/)
  const forged = Buffer.from(JSON.stringify([{ tone: "good", title: "Forged" }])).toString("base64url")
  admin.jar.set("gi_flash", `${forged}.${cookie.split(".")[1]}`)
  expect((await admin.open("/admin")).text).not.toContain("Forged")
})

it("lists 50 mappings a page in order, with search and a filter for failures", async () => {
  const { add, admin, call } = await start()
  const paths = Array.from({ length: 120 }, (_, index) => `tool-${String(index).padStart(3, "0")}/install.sh`)
  for (const publicPath of paths.toReversed()) await add({ publicPath, sync: false })
  await call("edit", { mapping: paths[7], gitRef: "gone", sync: true })
  expect(pathsIn(await admin.open("/admin"))).toEqual(paths.slice(0, 50))
  expect(pathsIn(await admin.open("/admin?page=2"))).toEqual(paths.slice(50, 100))
  expect(pathsIn(await admin.open("/admin?page=999"))).toEqual(paths.slice(100))
  expect(pathsIn(await admin.open("/admin?page=-1"))).toEqual(paths.slice(0, 50))
  expect(pathsIn(await admin.open("/admin?search=TOOL-11"))).toEqual(paths.slice(110))
  expect(pathsIn(await admin.open("/admin?status=failed"))).toEqual([paths[7]])
  expect((await admin.open("/admin?search=nothing")).text).toContain("Nothing matches")
  const second = "?search=tool&page=2"
  expect((await admin.submit(`/admin${second}`, {}, `/admin/mappings/70/sync${second}`)).path).toBe(`/admin${second}`)
})

it("shows the install command with the shebang's shell, the commit, the hash, the script and the steps", async () => {
  const { add, admin } = await start({ publicUrl: "https://get.example.com" })
  const { live, steps } = (await add()).sync
  const tabs = await Promise.all(["", "script", "syncs"].map((tab) => admin.open(`/admin/mappings/1?tab=${tab}`)))
  const text = tabs.map((tab) => tab.text).join()
  const command = "curl -fsSL https://get.example.com/tool/install.sh | sh"
  for (const part of [command, live.commit, live.sha256, "echo one", ...steps.map((step) => step.description)]) {
    expect(text).toContain(part)
  }
  expect((await admin.open("/admin/mappings/1/script")).markup).toBe(script("one"))
  for (const id of ["2", "x", "1e0", "9".repeat(30)])
    expect((await admin.open(`/admin/mappings/${id}`)).status).toBe(404)
})

it("promises no version 1, and no 404, once the only version is revoked", async () => {
  const { add, admin, call } = await start()
  await add()
  await call("revoke", { mapping: 1, version: 1 })
  const { text } = await admin.open("/admin/mappings/1")
  expect(text).toMatch(/serves no script until the mapping has a new version.*No version is live/)
  expect(text).not.toContain("makes it version 1")
  expect((await admin.open("/admin")).text).toContain("Active · nothing live")
})

it("marks a private mapping, and offers no link that would not work", async () => {
  const { add, admin, call } = await start()
  await add({ private: true, review: true })
  expect((await admin.open("/admin")).text).toContain("Active · private")
  const versionPage = async () => (await admin.open("/admin/mappings/1/version?number=1")).text
  expect(await versionPage()).toContain("Anyone who has this link and a token")
  await call("edit", { mapping: 1, active: false })
  expect(await versionPage()).toContain("This version is held.")
  expect(await versionPage()).not.toContain("@preview-")
  await expect(call("preview", { mapping: 1, version: 1 })).rejects.toThrow("is inactive")
})

it("filters by held, and shows a held version's changes with line numbers and its commit", async () => {
  const { add, admin, branches, call } = await start()
  await add()
  await add({ publicPath: "other/install.sh" })
  branches.main = { "install.sh": `${script("one")}echo more\n` }
  const { sync } = await call("edit", { mapping: 1, review: true, sync: true })
  expect(pathsIn(await admin.open("/admin?status=held"))).toEqual(["tool/install.sh"])
  const { markup, text } = await admin.open("/admin/mappings/1/version?number=2")
  expect(markup).toMatch(/data-old="2" data-new="2"> echo one\n.*data-old="" data-new="3">\+echo more/s)
  expect(markup).toContain(`href="${repositoryUrl}/commit/${sync.commit}"`)
  expect(text).toContain("Pin only serves it at its pinned URLs")
})

it("follows a sync that someone else started, on the mapping's page", async () => {
  const { add, admin, call, holdGit } = await start()
  await add({ sync: false })
  const release = holdGit()
  const sync = call("sync", 1)
  await vi.waitFor(async () => expect((await admin.open("/admin/mappings/1")).headers.get("refresh")).toBe("2"), 45_000)
  await release()
  await sync
  expect((await admin.open("/admin/mappings/1")).headers.get("refresh")).toBeNull()
})

it("publishes the default branch when the ref is left blank", async () => {
  const { create, show } = await start()
  expect(await create({ sync: "1" })).toMatchObject({ path: "/admin/mappings/1" })
  expect(await show()).toMatchObject({ gitRef: "HEAD", live: { number: 1 } })
})

it("shows a browser a page at /, unless an alias has that; a shell gets the usual error", async () => {
  const { add, url, call } = await start()
  await add()
  const asked = async (accept) => {
    const response = await fetch(`${url}/`, { headers: { accept } })
    return [response.status, await response.text()]
  }
  const [status, page] = await asked("text/html,*/*")
  expect([status, page.includes('href="/admin"'), page.includes("install.sh")]).toEqual([200, true, false])
  expect(await asked("*/*")).toEqual([404, expect.stringContaining("exit 1")])
  await call("edit", { mapping: 1, aliases: ["/"] })
  expect(await asked("text/html")).toEqual([200, script("one")])
})
