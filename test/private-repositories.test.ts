import { readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, program, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const path = "tool/install.sh"
const token = "glpat-Zq81s3cretT0ken"

const expectNoTrace = (app, ...outputs) => {
  const files = readdirSync(app.dataDir, { recursive: true }).map((name) => join(app.dataDir, name))
  const stored = files.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, "latin1"))
  const everything = [...stored, JSON.stringify(outputs)].join()
  expect(everything).toContain(path)
  for (const form of [token, btoa(token), btoa(`x-access-token:${token}`), btoa(`deploy:${token}`)]) {
    expect(everything).not.toContain(form.slice(0, 16) + form.slice(16).replace(/=+$/, ""))
  }
}

it.each([
  ["with a line end", `${token}\r\n`],
  ["with a BOM", `\ufeff${token}`],
  ["as UTF-16", Buffer.from(`\ufeff${token}\r\n`, "utf16le")],
])("a token piped %s opens the repository and leaves no trace", async (_, input) => {
  const repository = await hostedRepository({ token })
  const app = installation()
  const added = await app.run("add", path, repository.url, "--token-stdin", { input })
  const shown = await app.json("show", path)
  expect(shown).toMatchObject({ hasToken: true, lastSyncStatus: "success" })
  expectNoTrace(app, added, shown)
  expect(statSync(join(app.dataDir, "secret")).mode & 0o777).toBe(0o600)
})

it("a token in the address is moved out of it, even on a line with a mistake", async () => {
  const repository = await hostedRepository({ token, username: "deploy" })
  const address = repository.url.replace("//", `//deploy:${token}@`)
  const app = installation()
  const mistakes = await Promise.all([
    app.run(address),
    app.run("show", address),
    app.run("add", address, path),
    app.run("add", path, repository.url, `--token=${token}`),
  ])
  const added = await app.run("add", path, address)
  expect(added.stderr).toContain("taken out of the address")
  expect(await app.json("show", path)).toMatchObject({ repositoryUrl: repository.url, lastSyncStatus: "success" })
  expectNoTrace(app, added, mistakes)
})

it("a refused token is named, and redacted when the host repeats it", async () => {
  const repository = await hostedRepository({ token: "another" })
  const app = installation()
  const refused = await app.run("add", path, repository.url, "--token-stdin", { input: token })
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/refused the token/) })
  repository.host.intercept((request, response) => {
    const line = `ERR bad token ${token} ${request.headers.authorization}\n`
    response.writeHead(200, { "content-type": "application/x-git-upload-pack-advertisement" })
    return response.end((line.length + 4).toString(16).padStart(4, "0") + line)
  })
  const echoed = await app.run("sync", path)
  expect(echoed.stderr).toContain("[redacted]")
  expectNoTrace(app, refused, echoed)
})

it("a token never follows its mapping to another repository", async () => {
  const [repository, other] = await Promise.all([hostedRepository({ token }), hostedRepository()])
  const app = installation()
  await app.json("add", path, repository.url, "--token-stdin", { input: token })
  const refused = await app.run("edit", path, "--repository", other.url)
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("clear the token") })
  await app.json("edit", path, "--repository", other.url, "--clear-token", "--sync")
  expect(new Set(other.host.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]))
})

it("a wrong APP_SECRET is named, and scripts are still served", async () => {
  const repository = await hostedRepository({ token })
  const app = installation({ APP_SECRET: "the first" })
  await app.json("add", path, repository.url, "--token-stdin", { input: token })
  const env = { APP_SECRET: "another" }
  expect(await app.run("sync", path, { env })).toMatchObject({ code: 1, stderr: expect.stringContaining("APP_SECRET") })
  expect(await (await app.serve({ env })).text(path)).toBe(script("one"))
  expect((await app.json("sync", path))[0].outcome).toBe("unchanged")
})

describeWith(["script"], "on a terminal", () => {
  it("the token is asked for without being shown, and the sync shows its progress", async () => {
    const repository = await hostedRepository({ token })
    const app = installation()
    const line = `"${process.execPath}" "${program}" add ${path} ${repository.url} --token-stdin`
    const args = process.platform === "linux" ? ["-qec", line, "/dev/null"] : ["-q", "/dev/null", "sh", "-c", line]
    const terminal = start("script", args, { env: { ...app.env, TERM: "xterm" }, input: null })
    await eventually(() => expect(terminal.output.stdout).toContain("Access token"))
    terminal.child.stdin.write(`${token}\r`)
    const { stdout } = await terminal.ended
    expect(stdout).toContain(`Syncing ${repository.url}`)
    expect(stdout).toContain(`Published ${path}`)
    expectNoTrace(app, stdout)
  })
})
