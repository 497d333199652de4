import { join } from "node:path"
import { createInstaller, memoryGit, memoryStore } from "@get-installer/core"
import { webHandler } from "@get-installer/http-server"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { sqliteCatalog } from "../../catalog-sql/src/index.js"
import { makeClient } from "./admin/client.js"
import { repositoryUrl, script, startSite } from "./admin/site.js"

const statusOf = async (url, init) => {
  const response = await fetch(url, init)
  await response.arrayBuffer()
  return response.status
}

it("counts whole scripts and first ranges at every address, and nothing else", async () => {
  const site = await startSite()
  const { mapping } = await site.add({ aliases: ["tool"] })
  site.branches.main["install.sh"] = script("two")
  await site.call("sync", 1)
  site.branches.main["install.sh"] = script("held")
  await site.call("edit", { mapping: 1, review: true, sync: true })
  const preview = await site.call("preview", { mapping: 1, version: 3 })
  await site.add({ publicPath: "private/install.sh", private: true })
  const { token } = await site.call("createToken", { name: "fleet", role: "download" })

  const plain = "tool/install.sh"
  const counted = [
    [200, plain],
    [200, plain],
    [200, "tool"],
    [200, `tool/@sha256-${mapping.live.sha256}/install.sh`],
    [206, plain, { range: "bytes=0-4" }],
    [200, "private/install.sh", { authorization: `Bearer ${token}` }],
  ]
  const uncounted = [
    [200, plain, {}, "HEAD"],
    [405, plain, {}, "POST"],
    [206, plain, { range: "bytes=5-" }],
    [416, plain, { range: "bytes=5000-" }],
    [304, plain, { "if-none-match": "*" }],
    [412, plain, { "if-match": '"other"' }],
    [404, "tool/other.sh"],
    [401, "private/install.sh"],
    [200, preview.path],
    ...["sha256", "sig", "json", "html"].map((proof) => [200, `${plain}.${proof}`]),
  ]
  for (const [request, agent] of [...counted.map((one) => [one, "curl/8"]), ...uncounted.map((one) => [one, "Wget"])]) {
    const [status, path, headers, method] = request
    const init = { method, headers: { ...headers, "user-agent": agent } }
    expect(await statusOf(`${site.url}/${path}`, init), JSON.stringify(request)).toBe(status)
  }
  await site.stop()
  expect(await site.call("stats")).toMatchObject({
    total: 6,
    curl: 6,
    mappings: [
      {
        publicPath: plain,
        versions: [
          { version: 2, total: 4 },
          { version: 1, total: 1 },
        ],
      },
      { publicPath: "private/install.sh", total: 1 },
    ],
  })
})

it("shows the counts on the pages and in the API", async () => {
  const site = await startSite()
  await site.add()
  await site.add({ publicPath: "quiet/install.sh" })
  for (const agent of ["curl/8", "curl/8", "Wget"]) {
    await statusOf(`${site.url}/tool/install.sh`, { headers: { "user-agent": agent } })
  }
  await site.stop()
  const { url } = await site.startServer()
  await site.call("createAccount", { username: "vera", password: "correct horse", role: "viewer" })
  const viewer = await site.signIn("vera", makeClient(url))
  expect((await viewer.open("/admin")).text.match(/Downloads: \d+/g)).toEqual(["Downloads: 3"])
  expect((await viewer.open("/admin/mappings/1")).markup).toContain("3 downloads (curl 2, wget 1)")
  expect((await viewer.open("/admin/mappings/2")).text).toContain("No downloads in 30 days")

  const headers = { authorization: `Bearer ${(await site.call("createToken", { name: "ci" })).token}` }
  const api = async (path) => (await fetch(`${url}/api/v1/${path}`, { headers })).json()
  for (const days of [0, 3651]) expect((await api(`stats?days=${days}`)).error.message).toContain("from 1 to 3650.")
  expect(await api("stats?ids=1,2&days=2")).toMatchObject({ total: 3, days: [{}, {}] })
  expect(await api("stats?ids=2")).toMatchObject({ total: 0 })
  expect(await api("mappings/1/stats")).toMatchObject({ curl: 2, wget: 1 })
  expect((await api("stats?ids=one")).error).toMatchObject({ field: "ids" })
})

it("writes a mounted installer's counts when it is closed", async () => {
  const file = join(tempFolder(), "app.db")
  const git = memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": script("one") } } } })
  const open = async () => {
    const installer = await createInstaller({ catalog: sqliteCatalog({ file }), store: memoryStore(), git })
    onTestFinished(installer.close)
    return installer
  }
  const installer = await open()
  await installer.add({ publicPath: "install.sh", repositoryUrl })
  const handler = await webHandler(installer)
  const get = () => handler(new Request("http://site.example/install.sh", { headers: { "user-agent": "curl/8" } }))
  for (let n = 0; n < 3; n++) await get()
  await installer.close()
  expect((await get()).status).toBe(503)
  expect(await (await open()).stats()).toMatchObject({ total: 3, curl: 3 })
})
