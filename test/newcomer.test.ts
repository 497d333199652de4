import { readdirSync } from "node:fs"
import { join } from "node:path"
import { shellQuote } from "@get-installer/core/text"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, program, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

it("makes nothing in the wrong folder, and says where it looked", async () => {
  const cwd = tempFolder()
  const app = installation({ APP_DATA_DIR: "" })
  const where = `There is no catalog at ${join(cwd, "data/app.db")}.`
  for (const [code, stdout, ...args] of [
    [0, "", "list"],
    [0, "[]\n", "list", "--json"],
    [0, "", "status"],
    [1, "", "show", "a.sh"],
    [1, "", "backup", "backup.tar.gz"],
  ]) {
    expect(await app.run(...args, { cwd }), args.join(" ")).toEqual({
      code,
      stdout,
      stderr: expect.stringContaining(where),
    })
  }
  expect(readdirSync(cwd)).toEqual([])
})

it("leads from a mistyped repository to a published script, by a command that works as it is printed", async () => {
  const repository = await hostedRepository({ defaultBranch: "trunk" })
  const app = installation()
  const server = await app.serve()
  const failed = await app.run("add", "my tool/install.sh", `${repository.url}x`)
  expect(failed.stderr).toContain("get-installer edit 'my tool/install.sh' --sync --repository URL")
  expect((await app.run("runs", "my tool/install.sh")).stdout).toMatch(/failed .*\n {2}.*toolx/)
  expect((await app.run("status")).stdout).toMatch(
    /^Catalog: .*app\.db\n1 mapping.*\n\nFailing.*\n {2}my tool\/install\.sh: .*toolx/,
  )

  const again = await app.run("add", "my tool/install.sh", repository.url, "--every", "1 hour")
  const [, edit] = /To change it: get-installer (.*)/.exec(again.stderr)
  const edited = await start("sh", ["-c", `"$0" "$1" ${edit}`, process.execPath, program], { env: app.env }).ended
  // The server was started on a port of its own choosing.
  const url = `${server.url}/my%20tool/install.sh`
  expect(edited).toMatchObject({ code: 0, stdout: expect.stringContaining(`curl -fsSL ${url}`) })
  expect(await app.json("show", url)).toMatchObject({ every: "1h", live: { number: 1 } })
  await server.stop()
  expect((await app.run("show", url)).stdout).toContain("localhost:8080")
})

describeWith(["script", "git"], "on a terminal", () => {
  const inTerminal = (app, args, env) => {
    const line = [process.execPath, program, ...args].map(shellQuote).join(" ")
    return start("script", ["-qec", line, "/dev/null"], { env: { ...app.env, TERM: "xterm", ...env }, input: null })
  }
  const answering = async (app, answer, ...args) => {
    const { child, output, ended } = inTerminal(app, args)
    await eventually(() => expect(output.stdout).toContain("[y/N]"))
    child.stdin.write(`${answer}\n`)
    return ended
  }

  it("remove and revoke say what will be lost, and go on only after a yes", async () => {
    const app = installation()
    await app.json("add", "a.sh", (await hostedRepository()).url, "--file", "install.sh", "--alias", "short")
    expect(await answering(app, "", "remove", "a.sh")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/1 version,.*\/short.*Nothing was changed/s),
    })
    expect(await answering(app, "no", "revoke", "a.sh", "1")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("It is the live version"),
    })
    expect(await answering(app, "y", "revoke", "a.sh", "1")).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Revoked version 1"),
    })
    expect(await inTerminal(app, ["rm", "a.sh", "--yes"]).ended).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Removed a.sh"),
    })
  })

  it.each(["the catalog", "a server"])(
    "a sync on %s shows a step while Git is still at work, and several show how far they are",
    async (where) => {
      const repository = await hostedRepository()
      const app = installation()
      const file = JSON.stringify({
        mappings: ["a", "b"].map((name) => ({ publicPath: `${name}/install.sh`, repositoryUrl: repository.url })),
      })
      await app.json("apply", "-", { input: file })
      const env = where === "a server" && {
        GET_INSTALLER_URL: (await app.serve()).url,
        GET_INSTALLER_TOKEN: (await app.json("token", "create", "ci", "--role", "admin")).token,
      }
      repository.commit({ "install.sh": script("two") })
      let release
      const held = new Promise((resolve) => {
        release = resolve
      })
      repository.host.intercept(({ body }) => body.includes("want ") && held.then(() => false))
      const { output, ended } = inTerminal(app, ["sync", "a/install.sh"], env)
      await eventually(() => expect(output.stdout).toContain("· Found main at commit"))
      // Another process sees it too.
      await eventually(async () =>
        expect((await app.json("status")).syncing).toEqual([
          { publicPath: "a/install.sh", steps: [expect.stringContaining("Found main")] },
        ]),
      )
      release()
      expect(await ended).toMatchObject({
        code: 0,
        stdout: expect.stringContaining("Published a/install.sh: version 2"),
      })
      expect(await inTerminal(app, ["sync", "--all"], env).ended).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(" 2/2 "),
      })
      expect(await inTerminal(app, ["sync", "c.sh"], env).ended).toMatchObject({
        code: 1,
        stdout: expect.stringContaining("No mapping has"),
      })
    },
  )
})
