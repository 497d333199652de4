import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { beforeAll, describe, expect, inject, it } from "vitest"
import { entryPoints } from "../../scripts/packages.mjs"
import { eventually } from "../support/program.js"
import { expectServed, expectWorkingCli, hostedInstaller, nodeTypes, projectWith, succeed } from "./project.js"

const tarballs = inject("tarballs")

describe("a project that installs every tarball", () => {
  let project
  beforeAll(async () => {
    project = await projectWith([...Object.values(tarballs), nodeTypes])
  })

  it("has one core, one effect, and nothing of Effect 4", async () => {
    const versions = (wanted) => project.installed.filter(({ name }) => name === wanted).map(({ version }) => version)
    expect(versions("@get-installer/core")).toHaveLength(1)
    expect(versions("effect")).toEqual([expect.stringMatching(/^3\./)])
    // The packages that go with Effect 3 are numbered 0.x.
    expect(project.installed.filter(({ name, version }) => /^@effect\//.test(name) && !/^0\./.test(version))).toEqual(
      [],
    )
    await succeed("npm", ["ls", "--all"], { cwd: project.cwd })
  })

  it("type-checks and loads every public entry point", async () => {
    const imports = entryPoints.map(({ specifier }, index) => `export * as entry${index} from "${specifier}"\n`)
    writeFileSync(join(project.cwd, "entries.ts"), imports.join(""))
    await project.compile("entries.ts")
    await succeed(process.execPath, ["entries.js"], { cwd: project.cwd })
  })

  it("publishes and serves through the CLI", () => expectWorkingCli(project))

  it("publishes and serves through a TypeScript program, which then exits by itself", async () => {
    project.copy("serve.ts")
    await project.compile("serve.ts")
    const args = ["serve.js", await hostedInstaller()]
    const server = await expectServed(process.execPath, args, { cwd: project.cwd, input: null })
    server.child.stdin.end()
    await eventually(() => expect(server.child.exitCode).not.toBeNull())
    expect(await server.ended).toMatchObject({ code: 0, stderr: "" })
  })
})

describe("a project that installs only core and storage-fs", () => {
  let project
  beforeAll(async () => {
    project = await projectWith([tarballs["@get-installer/core"], tarballs["@get-installer/storage-fs"], nodeTypes])
  })

  it("gets no native module, no install script and no S3 code", () => {
    const modules = join(project.cwd, "node_modules")
    const files = readdirSync(modules, { recursive: true })
    expect(files.filter((file) => /\.node$|binding\.gyp$/.test(file))).toEqual([])
    expect(project.installed.filter(({ hasInstallScript }) => hasInstallScript)).toEqual([])
    expect(project.installed.filter(({ name }) => /s3|aws|smithy/.test(name))).toEqual([])
    const code = files.filter((file) => /\.[cm]?js$/.test(file))
    expect(code).toContain("@get-installer/storage-fs/dist/index.js")
    expect(code.filter((file) => /AWS4-HMAC|x-amz-/i.test(readFileSync(join(modules, file), "utf8")))).toEqual([])
  })

  it("publishes a script into a folder", async () => {
    const script = "#!/bin/sh\necho stored\n"
    project.copy("store.ts")
    await project.compile("store.ts")
    const sha256 = (await succeed(process.execPath, ["store.js", script], { cwd: project.cwd })).trim()
    expect(readFileSync(join(project.cwd, "cache", "scripts", `${sha256}.sh`), "utf8")).toBe(script)
  })
})
