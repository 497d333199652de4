import { spawnSync } from "node:child_process"
import { createHmac } from "node:crypto"
import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { Resolver, runnerOf } from "@get-installer/core/host"
import { Effect } from "effect"
import { expect, it, onTestFinished, vi } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { describeWith } from "../../../test/support/requires.js"
import { script, url } from "./harness.js"

const start = async (notify, statuses = []) => {
  const posts = []
  const server = createServer(async (request, response) => {
    const body = await text(request)
    posts.push({ ...JSON.parse(body), body, headers: request.headers })
    response.writeHead(statuses.shift() ?? 200).end()
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())
  const branches = { main: { "install.sh": script("one") } }
  const logs = []
  const installer = await createInstaller({
    ...{ catalog: memoryCatalog(), store: memoryStore(), git: memoryGit({ [url]: { branches } }), secret: "secret" },
    notify: { url: `http://127.0.0.1:${server.address().port}/s3cret`, ...notify },
    log: ({ message }) => logs.push(message),
  })
  onTestFinished(installer.close)
  const push = (content) => {
    branches.main = { "install.sh": content }
    return installer.sync(1)
  }
  const add = (publicPath = "install.sh") =>
    installer.add({ publicPath, repositoryUrl: url, repositoryFilePath: "install.sh" })
  return { installer, posts, logs, push, add }
}

it("tells of a publish, a hold, the first failure and the recovery, and sends all before it closes", async () => {
  const { installer, posts, push, add } = await start({ secret: "key" })
  await add()
  for (const content of ["", "", "<html>", script("one"), script("one")]) await push(content)
  await installer.edit({ mapping: 1, review: true })
  for (const content of [script("two"), script("two")]) await push(content)
  await installer.promote({ mapping: 1, version: 2 })
  await vi.waitFor(() => expect(posts.length).toBeGreaterThan(3), 45_000)
  await installer.close()
  expect(posts.map(({ event }) => event)).toEqual(["published", "failing", "recovered", "held", "published"])
  expect(posts[1].text).toBe("install.sh has started to fail: The file is empty.")
  for (const { body, headers } of posts) {
    expect(headers["x-hub-signature-256"]).toBe(`sha256=${createHmac("sha256", "key").update(body).digest("hex")}`)
  }
})

it("lets no path mention anyone or make a link", async () => {
  const { posts, add } = await start({ secret: "key" })
  const publicPath = "<!channel> @here [a](b) *c*.sh"
  await add(publicPath)
  await vi.waitFor(() => expect(posts).toMatchObject([{ publicPath, mrkdwn: false }]), 45_000)
  expect(posts[0].text).not.toMatch(/<|@here|\]\(|\*c/)
})

it("tries again after a passing fault only, and keeps the address out of the log", async () => {
  const { posts, logs, add } = await start({ secret: "key" }, [503, 404])
  expect((await add()).sync.outcome).toBe("published")
  await vi.waitFor(() => expect(logs).toEqual([expect.stringContaining("HTTP 404")]), 45_000)
  expect([posts.length, posts[0].id, logs[0].includes("s3cret")]).toEqual([2, posts[1].id, false])
})

describeWith(["ssh-keygen"], "without a secret of its own", () => {
  it("is signed with the server's key, and never as a script", async () => {
    const { installer, posts, add } = await start({})
    await add()
    await vi.waitFor(() => expect(posts).toHaveLength(1), 45_000)
    const [{ body, headers }] = posts
    const cwd = tempFolder()
    const { allowedSigner } = await runnerOf(installer).run(Effect.flatMap(Resolver, ({ signer }) => signer))
    writeFileSync(join(cwd, "key"), allowedSigner)
    writeFileSync(
      join(cwd, "sig"),
      `-----BEGIN SSH SIGNATURE-----\n${headers["x-get-installer-signature"]}\n-----END SSH SIGNATURE-----\n`,
    )
    const verify = (namespace) =>
      spawnSync("ssh-keygen", `-Y verify -f key -I get-installer -n ${namespace} -s sig`.split(" "), {
        cwd,
        input: body,
      }).status
    expect([verify("notification"), verify("file") === 0]).toEqual([0, false])
  })
})
