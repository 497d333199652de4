import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { dirname, join } from "node:path"
import { beforeAll, describe, expect, inject, it, onTestFinished } from "vitest"
import { manifestIn, pnpm, root } from "../../scripts/packages.mjs"
import { tempFolder } from "../support/folders.js"
import { eventually } from "../support/program.js"
import { buildContext, buildImage, filesIn, stagesOf, user } from "./dockerfile.js"
import { hostedInstaller, installer } from "./project.js"

describe("the Dockerfile", () => {
  it("builds and runs on one Node and one Debian, which SQLite supports", () => {
    const stages = stagesOf(join(root, "Dockerfile"))
    const images = stages.map(({ base }) => base).filter((base) => !stages.some(({ name }) => name === base))
    expect(images).toEqual([expect.stringMatching(/^node:\d+-[a-z]+$/), `${images[0]}-slim`])
    const { engines } = manifestIn(join(root, "node_modules/better-sqlite3"))
    expect(engines.node.split(" || ")).toContain(`${/\d+/.exec(images[0])}.x`)
  })

  it("installs with the workspace's pnpm", () => {
    expect(readFileSync(join(root, "Dockerfile"), "utf8").match(/pnpm@\S+/g)).toEqual([pnpm])
  })

  it("is shown no data, secret or earlier build", () => {
    const checkout = tempFolder()
    const unwanted = [".env", ".git/config", "data/secret", "examples/replicas/.env", "node_modules/a/index.js"]
    const inPackage = ["bundle/a.js", "data/secret", "dist/a.js", "node_modules/a/package.json", "src/main.ts"]
    for (const file of [...unwanted, ...inPackage.map((path) => `packages/cli/${path}`)]) {
      mkdirSync(dirname(join(checkout, file)), { recursive: true })
      writeFileSync(join(checkout, file), "")
    }
    cpSync(join(root, ".dockerignore"), join(checkout, ".dockerignore"))
    expect(filesIn(buildContext(checkout))).toEqual(["packages/cli/src/main.ts"])
  })
})

describe("what the Dockerfile's own commands make in an empty folder", () => {
  let image
  const exec = async (command, options) => {
    const { code, stdout, stderr } = await image.start(command, options).ended
    expect(code, stderr).toBe(0)
    return stdout
  }
  const health = async (port) => (await image.start(image.healthcheck, { env: { HTTP_PORT: port } }).ended).code

  /** Starts the image's command with `app` read-only, as root's files are to its user. */
  const run = async () => {
    execFileSync("chmod", ["-R", "a-w", join(image.root, "app")])
    onTestFinished(() => void execFileSync("chmod", ["-R", "u+w", join(image.root, "app")]))
    const server = image.start([...image.entrypoint, ...image.cmd], { env: { HTTP_PORT: "0" } })
    await eventually(() => expect(server.output.stdout, server.output.stderr).toContain("Serving at"))
    const { port } = new URL(/Serving at (http[^\s"]+)/.exec(server.output.stdout)[1])
    // A server that listened on 127.0.0.1 alone would not answer here, nor outside a container.
    return { ...server, port, url: `http://127.0.0.2:${port}` }
  }

  beforeAll(async () => {
    image = await buildImage(root, { prebuilds: inject("prebuilds") })
  })

  it("holds only the bundle, its externals and its manifest", () => {
    const app = join(image.root, "app")
    expect(readdirSync(app).toSorted()).toEqual(["bundle", "node_modules", "package.json"])
    const modules = readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."))
    expect(modules.toSorted()).toEqual(Object.keys(manifestIn(root).dependencies).toSorted())
    expect(readdirSync(join(app, "node_modules/.pnpm")).join(" ")).not.toMatch(/effect|typescript|esbuild/)
  })

  it("has one volume, which belongs to a user other than root, and no secret", () => {
    expect(image).toMatchObject({ user: "node", volumes: ["/data"], exposed: [image.env.HTTP_PORT] })
    expect(image.owners).toEqual({ "/data": image.user })
    expect(filesIn(join(image.root, "data"))).toEqual([])
    expect(Object.keys(image.env).join(" ")).not.toMatch(/SECRET|TOKEN|PASSWORD/)
  })

  it("has get-installer on the PATH", async () => {
    expect(await exec(["get-installer", "--version"])).toBe(`${manifestIn(root).version}\n`)
  })

  it("serves a script, ends cleanly on SIGTERM, and finds everything in its volume at the next start", async () => {
    const download = async ({ url }) => Buffer.from(await (await fetch(`${url}/tool/install.sh`)).arrayBuffer())
    const first = await run()
    expect(await health(first.port)).toBe(0)
    await exec(["get-installer", "admin", "create", "ada"], { input: "a long enough password\n" })
    await exec(["get-installer", "add", "tool/install.sh", await hostedInstaller()])
    await eventually(async () => expect(await download(first)).toEqual(installer))
    first.child.kill("SIGTERM")
    expect((await first.ended).code).toBe(0)

    const { uid, mode } = statSync(join(image.root, "data/secret"))
    expect({ uid, mode: mode & 0o777 }).toEqual({ uid: user.uid, mode: 0o600 })
    expect(readdirSync(image.root).toSorted()).toEqual(["app", "data", "usr"])

    const second = await run()
    expect(await download(second)).toEqual(installer)
    expect(await exec(["get-installer", "admin", "list"])).toContain("ada")
    second.child.kill("SIGTERM")
    expect((await second.ended).code).toBe(0)
  })

  it.each([
    ["an error", (response) => response.writeHead(503).end()],
    ["no answer", (response) => response.destroy()],
  ])("is unhealthy on %s", async (_, answer) => {
    const asked = []
    const server = createServer((request, response) => {
      asked.push(request.url)
      answer(response)
    }).listen(0, "127.0.0.1")
    await once(server, "listening")
    onTestFinished(() => void server.close())
    expect(await health(String(server.address().port))).toBe(1)
    expect(asked).toEqual(["/healthz"])
  })
})
