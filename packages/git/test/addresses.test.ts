import { join } from "node:path"
import { GitSource } from "@get-installer/core"
import { ConfigProvider, Effect } from "effect"
import { beforeAll, describe, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { faults } from "../../../test/support/git-host.js"
import { createRepository } from "../../../test/support/repository.js"
import { isAllowed } from "../src/allow-list.js"
import { layerConfig } from "../src/index.js"
import { failure, hostFor, run, script } from "./reading.js"

const root = tempFolder()
beforeAll(() => void createRepository(join(root, "r")).commit({ "install.sh": "echo" }))

it.each([
  ["/r", "404", faults.status(404)],
  ["/r.git", "404", faults.status(404)],
  ["/r", "a web page", faults.webPage()],
])("tries the other form when %s gives %s", async (path, _, fault) => {
  const host = await hostFor({ root })
  host.intercept((request, response) => request.url.startsWith(`${path}/`) && fault(request, response))
  expect(await run(`${host.url}${path}/`, script())).toBe("echo")
})

it("never adds .git for Azure DevOps", async () => {
  const host = await hostFor({ root })
  expect((await failure(`${host.url}/org/project/_git/r`, script())).reason).toBe("not_found")
  expect(host.requests).toHaveLength(1)
})

describe("redirects", () => {
  it("lead to a renamed repository, which gets the token and the posts", async () => {
    const host = await hostFor({ root, token: "t0ken" })
    host.intercept(faults.redirect("/old/", "/r/"))
    expect(await run(`${host.url}/old`, script(), { token: "t0ken" })).toBe("echo")
    expect(host.requests.slice(2).map(({ url }) => url)).toEqual(Array(3).fill("/r/git-upload-pack"))
  })

  const moved = async (options) => {
    const [first, second] = [await hostFor({ root }), await hostFor({ root, ...options })]
    first.intercept(faults.redirect("/", `${second.url}/`, 302))
    return { first, second, url: `${first.url}/r` }
  }

  it("carry no token to another origin", async () => {
    const { second, url } = await moved()
    expect(await run(url, script(), { token: "t0ken" })).toBe("echo")
    expect(second.requests.map(({ headers }) => headers.authorization)).toEqual(Array(4).fill(undefined))
  })

  it("are named when the other origin wants the token", async () => {
    const { second, url } = await moved({ token: "t0ken" })
    const error = await failure(url, script(), { token: "t0ken" })
    expect(error.reason).toBe("unauthorized")
    expect(error.message).toContain(`redirects to ${second.url}/r, which wants a token`)
  })

  it("stop at a host that is off the allow-list", async () => {
    const { first, second, url } = await moved()
    const error = await failure(url, script(), { allowedHosts: [new URL(first.url).host] })
    expect(error).toMatchObject({
      reason: "not_allowed",
      message: expect.stringMatching(/redirects to.*APP_ALLOWED_GIT_HOSTS/),
    })
    expect(second.bytes()).toBe(0)
  })

  it.each([
    ["/", /more than 10 times/],
    [`file://${root}/`, /not a web address/],
  ])("to %s end in a message", async (to, message) => {
    const host = await hostFor({ root })
    host.intercept(faults.redirect("/", to))
    expect(await failure(`${host.url}/r`, script())).toMatchObject({
      reason: "unsupported",
      message: expect.stringMatching(message),
    })
  })
})

it.each([
  ["https://git.example", "GIT.example", true],
  ["https://git.example:8443", "git.example", true],
  ["https://git.example", "git.example:443", true],
  ["https://git.example", "git.example:8443", false],
  ["https://a.git.example", "git.example", false],
  ["https://a.git.example", "*.git.example", true],
  ["https://agit.example", "*.git.example", false],
  ["https://git.example.test", "git.example", false],
  ["http://[::1]:3000", "[::1]", true],
  ["https://git.example", "git.example/team", false],
])("matches %s against %s: %s", (url, pattern, allowed) => {
  expect(isAllowed(new URL(url), [pattern])).toBe(allowed)
})

describe("settings", () => {
  const openWith = async (settings) => {
    const host = await hostFor({ root })
    return Effect.flatMap(GitSource, (source) => source.open({ url: `${host.url}/r` })).pipe(
      Effect.scoped,
      Effect.provide(layerConfig),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings)))),
      Effect.match({ onSuccess: () => "opened", onFailure: (error) => error.reason ?? error.message }),
      Effect.runPromise,
    )
  }

  it.each([
    [{}, "opened"],
    [{ APP_ALLOWED_GIT_HOSTS: " ", APP_MAX_FETCH_BYTES: "" }, "opened"],
    [{ APP_ALLOWED_GIT_HOSTS: "a.example, b.example 127.0.0.1" }, "opened"],
    [{ APP_ALLOWED_GIT_HOSTS: "a.example" }, "not_allowed"],
    [{ APP_ALLOWED_GIT_HOSTS: "https://a.example" }, "APP_ALLOWED_GIT_HOSTS must be a list of host names"],
    [{ APP_MAX_FETCH_BYTES: "256MiB" }, "opened"],
    [{ APP_MAX_FETCH_BYTES: "10" }, "too_large"],
    [{ APP_MAX_FETCH_BYTES: "lots" }, "APP_MAX_FETCH_BYTES must be a size above zero"],
    [{ APP_MAX_FETCH_BYTES: "0" }, "APP_MAX_FETCH_BYTES must be a size above zero"],
  ])("%o gives %s", async (settings, outcome) => {
    expect(await openWith(settings)).toContain(outcome)
  })
})
