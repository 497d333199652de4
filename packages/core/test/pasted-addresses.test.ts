import { GitError } from "@get-installer/core"
import { Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const withName = (name, address = url) => address.replace("//", `//${name}@`)
const lastCredentials = ({ opened }) => [
  opened.at(-1).credentials.username,
  Redacted.value(opened.at(-1).credentials.token),
]

describe("a lone name in an address", () => {
  it.each(["jdoe", "gitlab+deploy-token-12345", "jo.doe%40example.com"])(
    "is the user name beside a token: %s",
    async (name) => {
      const core = await startCore()
      const { notices } = await core.add({ repositoryUrl: withName(name), accessToken: "t0ken", username: null })
      expect([lastCredentials(core), notices]).toEqual([[decodeURIComponent(name), "t0ken"], []])
    },
  )

  it.each(["t0ken", "ghp_former", "0123456789abcdef".repeat(2)])(
    "is not shown when it is a token: %s",
    async (name) => {
      const core = await startCore()
      expect((await core.add({ repositoryUrl: withName(name), accessToken: "t0ken" })).mapping.username).toBeNull()
    },
  )

  it("does not replace the stored token, as a token does", async () => {
    const core = await startCore()
    await core.add({ accessToken: "t0ken" })
    await core.call("edit", { mapping: 1, repositoryUrl: withName("jdoe"), sync: true })
    expect(lastCredentials(core)).toEqual(["jdoe", "t0ken"])
    await core.call("edit", { mapping: 1, repositoryUrl: withName("ghp_new"), sync: true })
    expect(lastCredentials(core)).toEqual(["jdoe", "ghp_new"])
  })

  it("is no token in the clone address of Bitbucket Data Center", async () => {
    const { add } = await startCore()
    const { mapping } = await add({ repositoryUrl: "https://jdoe@git.example/scm/p/r.git", sync: false })
    expect(mapping.hasToken).toBe(false)
  })

  it("is the user name in a config file, which then applies again with no change", async () => {
    const core = await startCore()
    const file = JSON.stringify({
      mappings: [{ publicPath: "install.sh", repositoryUrl: withName("jdoe"), accessTokenEnv: "T" }],
    })
    const request = { file, tokens: { T: "t0ken" } }
    expect(await core.call("apply", request)).toMatchObject({ changes: [{ action: "add" }] })
    expect(lastCredentials(core)).toEqual(["jdoe", "t0ken"])
    expect(await core.call("apply", request)).toMatchObject({ changes: [] })
  })
})

it.each([
  ["/src/branch/main", "install.sh"],
  ["/src/branch/main/bin/", "bin/install.sh"],
  ["/-/tree/main/bin", "bin/install.sh"],
])("the folder's page %s gives the file %s", async (page, repositoryFilePath) => {
  const { add, branches } = await startCore()
  branches.main["bin/install.sh"] = script("two")
  expect(await add({ repositoryUrl: url + page })).toMatchObject({
    mapping: { repositoryUrl: url, gitRef: "main", repositoryFilePath },
    notices: [expect.stringContaining("a folder's page")],
    sync: { outcome: "published" },
  })
})

describe("another page of a repository", () => {
  it.each([
    ["/releases/", '"releases" page'],
    ["/releases/latest", "semver:*"],
    ["/issues/12", '"issues" page'],
    ["/-/merge_requests/3", '"merge_requests" page'],
    ["/releases/download/v1/install.sh", "a release's download"],
    ["/releases/latest/download/install.sh", "a release's download"],
    ["/-/releases/v1/downloads/install.sh", "a release's download"],
  ])("is named: %s", async (page, words) => {
    const { code, message } = await (await startCore()).add({ repositoryUrl: url + page })
    expect([code, message]).toEqual(["invalid_input", expect.stringContaining(words)])
    expect(message).toMatch(new RegExp(`${url}[.,] ?`))
  })

  it("is not what a repository of that name is taken for", async () => {
    const { add, repositories } = await startCore()
    repositories[`${url}/releases`] = repositories[url]
    expect(await add({ repositoryUrl: `${url}/releases` })).toMatchObject({
      notices: [],
      sync: { outcome: "published" },
    })
  })

  it("is saved with a notice when the host won't tell", async () => {
    const { add, repositories, faults } = await startCore()
    repositories[`${url}/releases`] = repositories[url]
    faults.open = () => new GitError({ reason: "unauthorized", message: "No." })
    expect((await add({ repositoryUrl: `${url}/releases` })).notices).toEqual([expect.stringContaining("seems to be")])
  })
})
