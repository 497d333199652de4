import { rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { describe, expect, it } from "vitest"
import { faults } from "./support/git-host.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const path = "tool/install.sh"

describeWith(["curl", "bash"], "curl | bash", () => {
  it.each(["v2-filter", "v2", "v0"])("runs what was published from a %s host", async (protocol) => {
    const repository = await hostedRepository({ protocol, defaultBranch: "trunk" })
    const app = installation()
    const server = await app.serve()
    const install = () => start("bash", ["-c", 'curl -sSL "$0" | bash', `${server.url}/${path}`]).ended
    expect(await install()).toMatchObject({ code: 1, stdout: "" })

    expect(await app.json("add", path, repository.url)).toMatchObject({
      gitRef: "trunk",
      lastSyncStatus: "success",
      live: { number: 1, commit: repository.first, tag: null, notes: [] },
    })
    await eventually(async () => expect(await install()).toMatchObject({ code: 0, stdout: "one\n" }))

    repository.git("checkout", "--quiet", "--orphan", "rewritten")
    repository.commit({ "install.sh": script("forced") })
    repository.git("branch", "--move", "--force", "trunk")
    await app.json("sync", path)
    repository.host.reset()
    await eventually(async () => expect((await install()).stdout).toBe("forced\n"))
    expect(repository.host.requests).toEqual([])
    expect((await server.stop()).code).toBe(0)
  })
})

describe.each(["v2-filter", "v0", "local"])("refs, from a %s repository", (protocol) => {
  it("are branches, tags, full refs and commit ids, and follow a moved tag", async () => {
    const repository = await hostedRepository({ protocol, config: { "uploadpack.allowAnySHA1InWant": true } })
    const second = repository.commit({ "install.sh": script("two") })
    repository.git("tag", "light")
    repository.git("tag", "--annotate", "--message", "Release", "v1")
    repository.git("branch", "release/1.x")
    const third = repository.commit({ "install.sh": script("three") })
    const address = protocol === "local" ? repository.directory : `${repository.url}.git`
    const wanted = [
      ["light", [second, "light"]],
      ["v1", [second, "v1"]],
      ["refs/tags/v1", [second, "v1"]],
      ["release/1.x", [second, null]],
      ["HEAD", [third, null]],
      [repository.first, [repository.first, null]],
      [third.slice(0, 8), [third, null]],
    ]
    const app = installation()
    for (const [index, [ref]] of wanted.entries()) {
      await app.json("add", `${index}/install.sh`, address, "--ref", ref, "--no-sync")
    }
    const live = async () => (await app.json("sync", "--all")).map(({ live }) => [live.commit, live.tag])
    expect(await live()).toEqual(wanted.map(([, target]) => target))
    repository.git("tag", "--force", "--annotate", "--message", "Again", "v1")
    expect((await live())[1]).toEqual([third, "v1"])
  })
})

it("sync --all asks a repository once, and one failure does not stop the rest", async () => {
  const repository = await hostedRepository()
  repository.commit({ "a.sh": script("a"), "b/b.sh": script("b"), "c.sh": "" })
  const app = installation()
  await app.json("add", "a.sh", repository.url, "--no-sync")
  await app.json("add", "b.sh", `${repository.url}.git`, "--no-sync", "--file", "./b/b.sh")
  await app.json("add", "c.sh", repository.url, "--no-sync")
  await app.json("add", "d.sh", `${repository.host.url}/gone`, "--no-sync")
  const { code, stdout, stderr } = await app.run("sync", "--all")
  expect([code, stdout.split("\n").at(-2)]).toEqual([1, "2 published, 0 unchanged, 2 failed."])
  expect(stderr).toContain("Sync of c.sh failed: The file is empty.")
  // The capabilities, the refs, the commit, and the files.
  expect(repository.host.requests.filter(({ url }) => url.startsWith("/team/"))).toHaveLength(4)
})

it("takes a pasted page of a renamed repository, through passing faults", async () => {
  const repository = await hostedRepository()
  repository.git("checkout", "--quiet", "-b", "feature/x")
  repository.commit({ "bin/setup": script("pasted") })
  const [busy, moved] = [faults.times(2, faults.status(503)), faults.redirect("/old/name", "/team/tool")]
  repository.host.intercept(async (...args) => (await busy(...args)) || moved(...args))
  const mapping = await installation().json("add", path, `${repository.host.url}/old/name/blob/feature/x/bin/setup`)
  expect(mapping).toMatchObject({ gitRef: "feature/x", repositoryFilePath: "bin/setup", lastSyncStatus: "success" })
})

it("takes a folder's bare name as a local repository, and reads only what is committed", async () => {
  const repository = await hostedRepository()
  writeFileSync(join(repository.directory, "install.sh"), script("uncommitted"))
  const app = installation()
  const mapping = await app.json("add", path, "tool", { cwd: dirname(repository.directory) })
  expect(mapping.repositoryUrl).toBe(repository.directory)
  expect(await (await app.serve()).text(path)).toBe(script("one"))
})

it("a running server follows the edits of other processes", async () => {
  const repository = await hostedRepository()
  const app = installation()
  await app.json("add", path, repository.url)
  const server = await app.serve()
  const serves = (old, renamed) =>
    eventually(async () => expect([await server.status(path), await server.status("é b.sh")]).toEqual([old, renamed]))
  await serves(200, 404)
  await app.json("edit", path, "--path", "é b.sh")
  await serves(404, 200)
  await app.json("edit", "--active", "false", "é b.sh")
  await serves(404, 404)
  await app.json("edit", "é b.sh", "--active=true")
  await serves(404, 200)
  await app.json("remove", "é b.sh")
  await serves(404, 404)
})

it("answers 503 for a changed or missing object until a sync puts it back", async () => {
  const repository = await hostedRepository()
  const app = installation()
  const { live } = await app.json("add", path, repository.url)
  const object = join(app.dataDir, "cache/scripts", `${live.sha256}.sh`)
  writeFileSync(object, script("bad"))
  const server = await app.serve()
  expect(await server.status(path)).toBe(503)
  rmSync(object)
  expect(await server.status(path)).toBe(503)
  await app.json("sync", path)
  await eventually(async () => expect(await server.text(path)).toBe(script("one")))
  expect([await server.status("healthz"), await server.status("readyz")]).toEqual([200, 200])
})

describe("a process that has read Git", () => {
  const frozenSync = async () => {
    const repository = await hostedRepository()
    const app = installation()
    await app.json("add", path, repository.url)
    repository.commit({ "install.sh": script("earlier") })
    const earlier = app.launch("sync", path)
    await new Promise((resolve) => {
      repository.host.intercept((request) => {
        if (!request.body.includes("want ")) return false
        repository.host.intercept(undefined)
        resolve(earlier.child.kill("SIGSTOP"))
        return false
      })
    })
    repository.commit({ "install.sh": script("later") })
    return { app, earlier }
  }

  it("and then froze does not overwrite a later reading", async () => {
    const { app, earlier } = await frozenSync()
    await app.json("sync", path)
    earlier.child.kill("SIGCONT")
    expect(await earlier.ended).toMatchObject({ code: 1, stderr: expect.stringContaining("a later one took over") })
    expect(await (await app.serve()).text(path)).toBe(script("later"))
  })

  it("and then died does not hold up the next sync until the time-out", async () => {
    const { app, earlier } = await frozenSync()
    earlier.child.kill("SIGKILL")
    expect((await app.json("sync", path, { env: { APP_SYNC_TIMEOUT: "3600" } }))[0].outcome).toBe("published")
  })
})
