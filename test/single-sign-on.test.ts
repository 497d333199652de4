import { expect, it } from "vitest"
import { makeClient } from "../packages/http-server/test/admin/client.js"
import { hostedRepository, script } from "./support/hosted.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { installation } from "./support/program.js"
import { startProvider } from "./support/provider.js"

const settingsFor = ({ options }) => ({
  APP_OIDC_ISSUER: options.issuer,
  APP_OIDC_CLIENT_ID: options.clientId,
  APP_OIDC_CLIENT_SECRET: options.clientSecret,
  APP_OIDC_ROLES: "ops=admin",
})

const arrive = async (provider, server, claims) => {
  const client = makeClient(server.url)
  const { pathname, search } = provider.grant((await client.send("/admin/oidc")).location, claims)
  return client.open(pathname + search)
}

it("reads groups with any signs in their names, and lists their members", async () => {
  const provider = await startProvider()
  const APP_OIDC_ROLES = "\ufeff/staff/Site Ops = admin, cn=ops\\,dc=example=publisher\r\nops:readers=viewer,\r\n"
  const app = installation({ ...settingsFor(provider), APP_OIDC_ROLES, APP_PASSWORD_SIGN_IN: "false" })
  const server = await app.serve()
  expect(server.output.stdout).toContain(`redirect address ${server.url}/admin/oidc/callback`)
  expect(server.output.stdout).not.toContain("/setup")
  for (const [sub, group] of ["/staff/Site Ops", "cn=ops,dc=example", "ops:readers", "cn"].entries()) {
    await arrive(provider, server, { sub: `person-${sub}`, groups: [group] })
  }
  expect((await app.json("admin", "list")).map(({ role }) => role)).toEqual(["admin", "publisher", "viewer"])
  expect((await app.run("admin", "list")).stdout).toMatch(new RegExp(`SIGNS IN WITH\n.*${provider.options.issuer}\n`))
})

it.each([
  [{ APP_OIDC_CLIENT_ID: "", APP_OIDC_ROLES: " " }, "also needs APP_OIDC_CLIENT_ID and APP_OIDC_ROLES."],
  [{ APP_OIDC_ROLES: "ops=admn,dev=viewer" }, "APP_OIDC_ROLES must be a list like"],
  [{ APP_OIDC_ROLES: "ops=admin,ops=viewer" }, "each group once"],
  [{ APP_OIDC_ISSUER: "git.invalid" }, "APP_OIDC_ISSUER must be the provider's https address"],
  [{ APP_PASSWORD_SIGN_IN: "never" }, "APP_PASSWORD_SIGN_IN must be true or false."],
])("does not start with %j", async (changes, message) => {
  const provider = await startProvider()
  const { code, stderr } = await installation({ ...settingsFor(provider), ...changes }).run("serve", "--port", "0")
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(message) })
  expect(stderr).not.toContain(provider.options.clientSecret)
})

it("serves scripts while the provider is down, and names a wrong secret without showing it", async () => {
  const provider = await startProvider()
  provider.intercept = (_, response) => response.destroy()
  const app = installation({ ...settingsFor(provider), APP_OIDC_CLIENT_SECRET: "mistyped-secret" })
  await app.json("add", "install.sh", (await hostedRepository()).url)
  const server = await app.serve()
  expect(provider.requests).toEqual([])
  expect((await makeClient(server.url).open("/admin/oidc")).text).toContain("The sign-in did not work.")
  expect(await server.text("install.sh")).toBe(script("one"))

  provider.intercept = undefined
  const { text } = await arrive(provider, server, { sub: "1", groups: ["ops"] })
  const { stderr } = await server.stop()
  for (const told of [text, stderr]) {
    expect(told).toContain("invalid_client. Check the client's id and secret.")
    expect(told).not.toContain("mistyped-secret")
  }
})

it("says so when passwords are off and there is no other way in", async () => {
  const server = await installation({ APP_PASSWORD_SIGN_IN: "false" }).serve()
  expect(await server.text("admin")).toContain("Passwords are turned off on this server, and it has no single sign-on.")
  expect(await server.status("admin/oidc")).toBe(404)
  expect((await server.stop()).stderr).toContain("nobody can sign in to the admin pages")
})

describeWithPostgres("replicas with single sign-on", () => {
  it("make one account of a person's simultaneous first sign-ins", async () => {
    const provider = await startProvider()
    const app = installation({ ...settingsFor(provider), DATABASE_URL: (await newDatabase()).url })
    const servers = [await app.serve(), await app.serve()]
    const ada = { sub: "1", preferred_username: "ada", groups: ["ops"] }
    const pages = await Promise.all([...servers, ...servers].map((server) => arrive(provider, server, ada)))
    expect(pages.map(({ path }) => path)).toEqual(Array(4).fill("/admin"))
    expect(await app.json("admin", "list")).toMatchObject([{ username: "ada", issuer: provider.options.issuer }])
  })
})
