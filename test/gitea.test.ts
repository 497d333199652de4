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
})
