import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { faults } from "./support/git-host.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"

const save = ({ root }, ...entries) => {
  const path = join(root, "installers.json")
  writeFileSync(path, `\uFEFF${JSON.stringify({ mappings: entries }, null, "\t")}`, "utf16le")
  return path
}

const serveWith = async (home, path, ...more) => {
  const server = home.launch("serve", "--port", "0", "--config", path, ...more)
  await eventually(() => expect(server.output.stdout, server.output.stderr).toContain("Serving at"))
  const url = /Serving at (\S+)/.exec(server.output.stdout)[1]
  const served = await (await fetch(`${url}/all/install.sh`)).text()
  server.child.kill("SIGTERM")
  return { served, ...(await server.ended) }
}

it("applies a repository beside the file, exits 1 for a failed sync, and takes its own export", async () => {
  const home = installation()
  const entry = { publicPath: "install.sh", repositoryUrl: "./team/tool" }
  const path = save(await hostedRepository(), entry, { ...entry, publicPath: "missing.sh" })
  const { code, stdout, stderr } = await home.run("apply", path)
  expect([code, stderr]).toEqual([1, expect.stringContaining("Sync of missing.sh failed")])
  expect(stdout).toMatch(/^\+ install\.sh: .*Plan: 2 to add.*Applied\.\nPublished install\.sh/s)
  const input = (await home.run("export")).stdout
  expect(await home.json("apply", "-", "--dry-run", { input })).toMatchObject({ changes: [], unchanged: 2 })
})

it("takes a token from where the file is read, and never from the server", async () => {
  const repository = await hostedRepository()
  const home = installation({ GIT_TOKEN: "the server's" })
  const { token } = await home.json("token", "create", "ci")
  const { url } = await home.serve()
  const entry = { publicPath: "install.sh", repositoryUrl: repository.url, accessTokenEnv: "GIT_TOKEN" }
  const path = save(repository, entry)
  const remote = installation({ GET_INSTALLER_URL: url, GET_INSTALLER_TOKEN: token })
  expect(await remote.run("apply", path)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Line 6, mappings[0].accessTokenEnv: The variable GIT_TOKEN is not set"),
  })
  const { changes } = await remote.json("apply", path, { env: { GIT_TOKEN: "the caller's" } })
  expect(changes[0].details).toContain("access token entered")
})

it("serves a file that it applied once, also when Git is down, and does not start on a faulty one", async () => {
  const repository = await hostedRepository()
  const home = installation()
  const entry = { publicPath: "all/", repositoryUrl: repository.url, repositoryFilePath: "*.sh" }
  const path = save(repository, entry)
  const first = await serveWith(home, path, "--workers", "2")
  expect([first.served, first.stderr.match(/Applied /g)?.length]).toEqual([script("one"), 1])
  save(repository, { ...entry, repositoryFilePath: "none/*.sh" })
  expect(await home.run("serve", "--port", "0", "--config", path)).toMatchObject({ code: 1, stdout: "" })
  save(repository, entry)
  for (const [fault, logged] of [
    [faults.status(401), "is not applied"],
    [faults.stall(), "Serving meanwhile"],
  ]) {
    repository.host.intercept(fault)
    expect(await serveWith(home, path)).toMatchObject({
      code: 0,
      served: script("one"),
      stderr: expect.stringContaining(logged),
    })
  }
  await repository.host.close()
  const second = await serveWith(home, path)
  expect([second.served, second.stderr]).toEqual([script("one"), expect.stringContaining("is not applied")])
}, 120_000)
