import { randomBytes } from "node:crypto"
import { beforeAll, expect, it } from "vitest"
import { describeWithGitea, startGitea } from "./support/gitea.js"
import { script } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"

describeWithGitea("a real Gitea", () => {
  let gitea
  beforeAll(async () => {
    gitea = await startGitea()
    return gitea.stop
  })

  it("opens a private repository to a token, and its webhook makes a push live", async () => {
    const repository = await gitea.createRepository("tool")
    repository.push({ "install.sh": script("one") })
    const app = installation()
    const refused = await app.run("add", "install.sh", repository.url)
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("token") })

    await app.json("edit", "install.sh", "--token-stdin", { input: await gitea.createToken() })
    await app.json("sync", "install.sh")
    const server = await app.serve()
    expect(await server.text("install.sh")).toBe(script("one"))

    const { path, secret } = await app.json("webhook", "install.sh")
    await repository.addWebhook(server.url + path, secret)
    const commit = repository.push({ "install.sh": script("two") })
    await eventually(async () => expect(await server.text("install.sh")).toBe(script("two")))
    expect((await app.json("show", "install.sh")).live.commit).toBe(commit)
    await eventually(async () =>
      expect(await app.json("webhook", "install.sh", "--deliveries")).toContainEqual(
        expect.objectContaining({ provider: "gitea", outcome: "published" }),
      ),
    )
  })

  it("opens a private repository to a deploy key, and its webhook makes a push live", async () => {
    const repository = await gitea.createRepository("keyed")
    repository.push({ "install.sh": script("one"), large: randomBytes(300_000) })
    const app = installation({ APP_MAX_FETCH_BYTES: "100000" })
    const refused = await app.run("add", "install.sh", repository.sshUrl, "--ssh")
    const { deployKey, hostKey } = await app.json("show", "install.sh")
    expect(hostKey).toBe(gitea.hostKey)
    for (const words of [deployKey, hostKey, "Deploy keys"]) expect(refused.stderr).toContain(words)

    await repository.addDeployKey(deployKey)
    await app.json("sync", "install.sh")
    const server = await app.serve()
    expect(await server.text("install.sh")).toBe(script("one"))
    const { path, secret } = await app.json("webhook", "install.sh")
    await repository.addWebhook(server.url + path, secret)
    repository.push({ "install.sh": script("two") })
    await eventually(async () => expect(await server.text("install.sh")).toBe(script("two")))

    const other = await gitea.createRepository("other")
    await other.addDeployKey((await app.json("add", "other.sh", other.sshUrl, "--ssh", "--no-sync")).deployKey)
    expect((await app.run("sync", "other.sh")).stderr).toContain("empty")
  })
})
