import { cpSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"
import { beforeAll, describe, expect, inject, it } from "vitest"
import { entryPoints, root } from "../../scripts/packages.mjs"
import { tempFolder } from "../support/folders.js"
import { hostedRepository, script } from "../support/hosted.js"
import { expectServed, installer, nodeTypes, projectWith, succeed, tool } from "./project.js"

const password = "a long enough password"
const specifiers = entryPoints.map(({ specifier }) => specifier)

let project
beforeAll(async () => {
  // TypeScript 5 still resolves `module: commonjs` in the old way, which ignores `exports`.
  project = await projectWith([...Object.values(inject("tarballs")), nodeTypes, "typescript@5"])
})

describe.each([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
])("esbuild's format %s", (format, file) => {
  /** A new folder that has the bundle, SQLite and what SQLite loads, and nothing else. */
  const bundle = async (source) => {
    const cwd = tempFolder()
    const options = { bundle: true, platform: "node", external: ["better-sqlite3"], format, outfile: join(cwd, file) }
    expect((await build({ ...source, ...options, absWorkingDir: project.cwd })).warnings).toEqual([])
    for (const name of ["better-sqlite3", "bindings", "file-uri-to-path"]) {
      const filter = (path) => !path.endsWith("better-sqlite3/deps")
      cpSync(join(project.cwd, "node_modules", name), join(cwd, "node_modules", name), { recursive: true, filter })
    }
    return cwd
  }

  it.each(specifiers)("loads %s alone", async (specifier) => {
    const contents = `import * as entry from "${specifier}"\nconsole.log(Object.keys(entry).length)`
    const cwd = await bundle({ stdin: { contents, resolveDir: project.cwd } })
    expect(Number(await succeed(process.execPath, [file], { cwd }))).toBeGreaterThan(0)
  })

  it("gives an app that syncs, and serves scripts, pages and the API from another folder", async () => {
    project.copy("bundled.ts")
    const cwd = await bundle({ entryPoints: ["bundled.ts"], target: "node20" })
    // OpenPGP.js is under the LGPL, and must not end up in someone's program.
    expect(readFileSync(join(cwd, file), "utf8")).not.toContain("OpenPGP.js v")
    const repository = await hostedRepository()
    repository.commit({ "install.sh": installer })
    const server = await expectServed(process.execPath, [file, repository.url, password], { cwd, input: null })
    const [, token, url] = /Token (\S+)\nServing at (\S+)/.exec(server.output.stdout)
    const get = async (path, init) => {
      const response = await fetch(url + path, init)
      expect(response.status, path).toBe(200)
      return response.text()
    }
    const api = (path, method = "GET") =>
      get(`/api/v1${path}`, { method, headers: { authorization: `Bearer ${token}` } })

    repository.commit({ "install.sh": "#!/bin/sh\nif true\n" })
    expect(await api("/mappings/1/sync", "POST")).toContain("syntax error")
    repository.commit({ "install.sh": script("two") })
    await api("/mappings/1/sync", "POST")
    expect(await get("/tool/install.sh")).toBe(script("two"))
    expect(await api("/mappings/1/diff")).toContain("+echo two")
    expect(await api("/openapi.json")).toContain("mappings.sync")
    expect(await get("/tool/install.sh.html")).toContain("echo")

    const cookieOf = ({ headers }) =>
      headers
        .getSetCookie()
        .map((cookie) => cookie.split(";")[0])
        .join("; ")
    const form = await fetch(`${url}/admin`)
    const [, _csrf] = /"_csrf" value="(.*?)"/.exec(await form.text())
    const body = new URLSearchParams({ _csrf, username: "ada", password })
    const session = await fetch(form.url, {
      method: "POST",
      redirect: "manual",
      headers: { cookie: cookieOf(form) },
      body,
    })
    const page = await get("/admin/mappings/1", { headers: { cookie: cookieOf(session) } })
    expect(page).toContain("tool/install.sh")
    expect(await get(/href="([^"]+\.css[^"]*)"/.exec(page)[1])).toContain("{")

    server.child.stdin.end()
    expect(await server.ended).toMatchObject({ code: 0, stderr: "" })
  })
})

describe("CommonJS", () => {
  it("requires the very objects that an import gives, and gets no global", async () => {
    const program = `(async () => {
      for (const name of ${JSON.stringify(specifiers)}) {
        require("node:assert").deepStrictEqual({ ...require(name) }, { ...(await import(name)) })
      }
      console.log(typeof globalThis.require)
    })()`
    writeFileSync(join(project.cwd, "required.cjs"), program)
    expect(await succeed(process.execPath, ["required.cjs"], { cwd: project.cwd })).toBe("undefined\n")
  })

  it.each([
    ["5", "commonjs"],
    ["7", "commonjs"],
    ["7", "node16"],
  ])("has the types of every entry point for TypeScript %s with module %s", async (version, module) => {
    const { cwd } = project
    const entries = specifiers.map((specifier, index) => `export * as entry${index} from "${specifier}"\n`)
    const program = readFileSync(join(root, "test/packaging/programs/required.ts"), "utf8")
    writeFileSync(join(cwd, "typed.cts"), entries.join("") + program)
    const compilerOptions = { module, target: "es2022", strict: true, types: ["node"] }
    writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["typed.cts"] }))
    await succeed(version === "5" ? join(cwd, "node_modules/.bin/tsc") : tool("tsc"), [], { cwd })
    expect(await succeed(process.execPath, ["typed.cjs"], { cwd })).toBe("published\n")
  })
})
