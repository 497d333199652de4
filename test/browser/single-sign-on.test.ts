import { once } from "node:events"
import { createServer, request } from "node:http"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { expectAccessible, openPage } from "../support/browser.js"
import { tempFolder } from "../support/folders.js"
import { describeWithGitea, startGitea } from "../support/gitea.js"
import { installation } from "../support/program.js"

/** Sends callbacks to the second of `servers`, and all else to the first. */
const startBalancer = async (servers) => {
  const balancer = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming
    const onward = request(servers[url.includes("/callback") ? 1 : 0].url + url, { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    )
    incoming.pipe(onward.on("error", () => outgoing.destroy()))
  })
  await once(balancer.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => balancer.close().closeAllConnections())
  // Another site than Gitea's 127.0.0.1, so that the cookies' SameSite counts.
  return `http://localhost:${balancer.address().port}`
}

const signsInAndRefuses = async () => {
  const gitea = await startGitea()
  onTestFinished(gitea.stop)
  const ada = await gitea.createUser("ada")
  const team = await (await gitea.createOrganization("ops")).createTeam("release")
  await team.add("ada")
  const servers = []
  const url = await startBalancer(servers)
  const { clientId, clientSecret } = await gitea.createApplication([`${url}/admin/oidc/callback`])
  const app = installation({
    APP_OIDC_ISSUER: gitea.url,
    APP_OIDC_CLIENT_ID: clientId,
    APP_OIDC_CLIENT_SECRET: clientSecret,
    APP_OIDC_ROLES: "ops=publisher,ops:release=admin",
    APP_ACCESS_LOG: "true",
  })
  await app.json("admin", "create", "ada", "her namesake's password", "--role", "viewer")
  servers.push(...(await Promise.all([app.serve(), app.serve()])))
  const accounts = async () => (await app.json("admin", "list")).map(({ username, role }) => [username, role])

  const { page, faults } = await openPage(url, {}, [gitea.url])
  const signIn = () => page.getByRole("link", { name: "Sign in with 127.0.0.1" }).click()
  await page.goto("/admin")
  await expectAccessible(page)
  await signIn()
  await page.locator("#user_name").fill(ada.name)
  await page.locator("#password").fill(ada.password)
  await page.getByRole("button", { name: "Sign In" }).click()
  await page.getByRole("button", { name: "Authorize Application" }).click()
  await page.getByRole("link", { name: "Accounts" }).click()
  await page.getByRole("row", { name: `ada (sso) (you) admin ${gitea.url}` }).waitFor()
  await expectAccessible(page)

  // A restore signs everyone out, and keeps who is who.
  const archive = join(tempFolder(), "backup.tar.gz")
  await app.json("backup", archive)
  await app.json("restore", archive, "--force")
  await gitea.api("POST", "admin/users/ada/rename", { new_username: "countess" })
  await page.reload()
  await signIn()
  await page.getByRole("button", { name: "Sign out" }).click()
  expect(await accounts()).toEqual([
    ["ada", "viewer"],
    ["ada (sso)", "admin"],
  ])

  await team.remove("countess")
  await signIn()
  await page.getByRole("alert").getByText("You are in no group that may use this server.").waitFor()
  expect([page.url(), await accounts(), faults]).toEqual([`${url}/admin/login`, [["ada", "viewer"]], []])

  const logs = await Promise.all(servers.map(async (server) => JSON.stringify(await server.stop())))
  expect(logs.map((log) => log.includes("in no listed group"))).toEqual([false, true])
  for (const secret of [clientSecret, "code=", "eyJ"]) expect(logs.join()).not.toContain(secret)
}

describeWithGitea(
  "single sign-on through a real Gitea",
  () => it("begins on one replica and ends on another, and refuses someone who has left the team", signsInAndRefuses),
  ["chromium"],
)
