import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { checkScript, createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { installCommand } from "@get-installer/core/text"
import { webHandler } from "@get-installer/http-server"
import { Effect } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { start as startProgram } from "../../../test/support/program.js"
import { describeWith } from "../../../test/support/requires.js"
import { repositoryUrl, script, startCore } from "./memory-core.js"
import { sha256 } from "./server.js"

const extensions = ".sh .ps1 .bash .zsh .fish .py .pl .rb .js .json .txt .sig .sha256 .tar.gz .html .svg .css".split(
  " ",
)

const start = async (files) => {
  const core = await startCore({ branches: { main: files } }, () => Effect.void, undefined, { extensions })
  const { url } = await core.startServer()
  return {
    ...core,
    url,
    add: (publicPath, more) => core.call("add", { publicPath, repositoryUrl, ...more }),
    ask: async (path, headers) => {
      const response = await fetch(`${url}/${path}`, { headers })
      return {
        status: response.status,
        ...Object.fromEntries(response.headers),
        body: Buffer.from(await response.arrayBuffer()),
      }
    },
  }
}

describeWith(["curl", "bash", "zsh", "fish", "python3", "perl", "ruby"], "a script for another interpreter", () => {
  it.each([
    ["a.bash", "bash", "a=(ran); echo $a\n"],
    ["a.zsh", "zsh", "for a (ran) echo $a\n"],
    ["a.fish", "fish", "if true\n  echo ran\nend\n"],
    ["a.py", "python3", '\ufeffif True:\r\n    print("ran")\r\n'],
    ["a.pl", "perl", 'print("ran\\n");\n'],
    ["a.rb", "ruby", 'puts("ran")\n'],
    ["a.js", "node", 'console.log("ran")\n'],
  ])("%s is run by %s, and so is an error under any of its addresses", async (path, program, text) => {
    const { add, ask, call, url } = await start({ [path]: text })
    const { mapping } = await add(path, { aliases: ["/", "/t/{version}"] })
    const command = installCommand(url, mapping)
    expect(command).toBe(`curl -fsSL ${url}/${path} | ${program}`)
    expect((await startProgram("bash", ["-c", command], { env: { ...process.env, no_proxy: "*" } }).ended).stdout).toBe(
      "ran\n",
    )

    const expectFailure = async (at, status) =>
      // Through a real pipe, since fish reads no script from the socket that Node would give it.
      expect(
        spawnSync("sh", ["-c", `cat | ${program}`], { input: (await ask(at)).body, encoding: "utf8" }),
        at,
      ).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringMatching(new RegExp(`^get-installer: [^\\n]+ \\(HTTP ${status}\\)\\n$`)),
      })
    await expectFailure(`missing/${path}/`, 404)
    await expectFailure("t/9.9.9", 404)
    await call("revoke", { mapping: path, version: 1 })
    await expectFailure("", 410)
  })

  it.each(["python3", "ruby", "node"])(
    "%s runs nothing of the error at an address that no mapping has",
    async (program) => {
      const { body } = await (await start({})).ask("missing")
      expect(spawnSync(program, { input: body, encoding: "utf8" })).toMatchObject({ status: 1, stdout: "" })
    },
  )

  it("is not what a fetched file gets: each command on its page saves it", async () => {
    const { add, ask } = await start({ "list.txt": "echo ran\n" })
    await add("list.txt")
    const page = String((await ask("list.txt.html")).body)
    const commands = [...page.matchAll(/<code[^>]*>(\(?(?:curl|[fd]=).*?)<\/code>/gs)].map(([, line]) =>
      line
        .replace(/<[^>]*>/g, "")
        .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
        .replace(/&(quot|lt|gt|amp);/g, (_, name) => ({ quot: '"', lt: "<", gt: ">", amp: "&" })[name]),
    )
    expect(commands).toHaveLength(4)
    for (const command of commands.filter((line) => !line.includes("ssh-keygen"))) {
      const cwd = tempFolder()
      const env = { ...process.env, no_proxy: "*" }
      expect(await startProgram("sh", ["-c", command], { cwd, env }).ended).toMatchObject({ code: 0, stdout: "" })
      expect(readFileSync(join(cwd, "list.txt"), "utf8")).toBe("echo ran\n")
    }
    expect(commands.find((line) => line.includes("ssh-keygen"))).toMatch(/cat "\$d\/script" >list\.txt\)$/)
  })
})

it.each([
  ["SHASUMS256.txt", "text/plain; charset=UTF-8", Buffer.from("\ufeffa (\r\nb\r\n")],
  ["SHASUMS256.txt.sig", "application/octet-stream", Buffer.from("fffe0d0a00890d0aff", "hex")],
  ["short.sig", "application/octet-stream", Buffer.from("890d0a41", "hex")],
  ["tool.tar.gz", "application/octet-stream", gzipSync("payload")],
  ["latest.json", "application/json", Buffer.from('\ufeff{"a": 1}\r\n', "utf16le")],
  ["a.sha256", "text/plain; charset=UTF-8", Buffer.from(`${sha256("a")}  a\n`)],
])("serves %s byte for byte, as %s", async (path, type, bytes) => {
  const { add, ask } = await start({ [path]: bytes })
  expect((await add(path)).mapping.live).toMatchObject({ sha256: sha256(bytes), shell: null })
  for (const encoding of ["identity", "gzip"])
    expect(await ask(path, { "accept-encoding": encoding })).toMatchObject({ body: bytes, "content-type": type })
})

it.each([
  ["a.json", '{\n"a": 1,\n}', {}, "syntax_error", "not valid JSON"],
  ["a.sha256", "Not Found\n", {}, "syntax_error", "no SHA-256"],
  ["a.txt", "<!DOCTYPE html><p>Sign in", {}, "not_a_script", "HTML page"],
  ["a.txt", "", {}, "not_a_script", "empty"],
  ["a.bin", "version https://git-lfs.github.com/spec/v1\n", {}, "not_a_script", "LFS"],
  ["a.py", "<html><body>", {}, "not_a_script", "HTML page"],
  ["a.bash", "if true\n", {}, "syntax_error", "line"],
  ["a.run", "#!/bin/sh\nif true\n", {}, "syntax_error", "line"],
  ["a.py", "print(1)\n", { guard: true }, "unguardable", "python3"],
  ["a.txt", "echo\n", { guard: true }, "unguardable", "not a shell script"],
])("refuses as %s the file %j", async (fileName, text, options, code, why) => {
  expect(await checkScript(text, { fileName, ...options })).toEqual({
    ok: false,
    code,
    message: expect.stringContaining(why),
  })
})

it("notes what an editor did to a fetched text, and lets --no-check pass JSON with comments", async () => {
  const { notes } = await checkScript("\ufeffa\r\n", { fileName: "a.txt" })
  expect(notes).toEqual([expect.stringContaining("byte order mark"), expect.stringContaining("(CR) on line 1")])
  expect((await checkScript("// a\n{}", { fileName: "a.json", check: false })).ok).toBe(true)
})

it("serves nothing as a type that a browser would render, run or apply", async () => {
  const markup = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>'
  const { add, ask } = await start({ file: markup })
  for (const ending of [".html", ".svg", ".js", ".css"]) {
    await add(`a${ending}`, { repositoryFilePath: "file" })
    for (const accept of ["*/*", "text/html"]) {
      expect(await ask(`a${ending}`, { accept })).toMatchObject({
        status: 200,
        "content-type": expect.stringMatching(/^(text\/plain;|application\/octet-stream$)/),
        "x-content-type-options": "nosniff",
      })
    }
  }
})

it("puts a mapping's own address before a generated proof, even while it serves nothing", async () => {
  const signature = Buffer.from("8900ff", "hex")
  const { add, ask, call } = await start({ "S.txt": "sums\n", "S.txt.sig": signature })
  const { commit } = (await add("S.txt", { aliases: ["/r/{version}/S.txt"] })).mapping.live
  const paths = ["S.txt.sig", "S.txt.sig/", `@${commit}/S.txt.sig`, `r/${commit}/S.txt.sig`]
  const all = (part) => Promise.all(paths.map(async (path) => (await ask(path))[part]))
  expect((await all("body")).map(String)).toEqual(Array(4).fill(expect.stringContaining("SSH SIGNATURE")))
  await add("S.txt.sig", { review: true, aliases: ["/r/{version}/S.txt.sig"] })
  expect(await all("status")).toEqual([404, 404, 404, 404])
  await call("promote", { mapping: "S.txt.sig", version: 1 })
  expect(await all("body")).toEqual(Array(4).fill(signature))
  expect(String((await ask("S.txt.sig.sha256")).body)).toBe(`${sha256(signature)}  S.txt.sig\n`)
  expect(String((await ask("S.txt.html")).body)).not.toContain("ssh-keygen")
})

it("limits a token to one file of any admitted ending", async () => {
  const { call } = await start({})
  const limit = async (path) =>
    (await call("createToken", { name: path.replace("/", "-"), role: "download", path })).path
  expect([await limit("get-pip.py"), await limit("t/a.tar.gz"), await limit("v1.2")]).toEqual([
    "get-pip.py",
    "t/a.tar.gz",
    "v1.2/",
  ])
})

it("answers, when mounted under a prefix, for the new URLs and for those that may be piped", async () => {
  const repository = { tags: { "v1.0.0": { "a.sh": script("one") } }, branches: { main: {} } }
  const installer = await createInstaller({
    ...{ catalog: memoryCatalog(), store: memoryStore(), git: memoryGit({ [repositoryUrl]: repository }) },
    ...{ secret: "s".repeat(40), extensions },
  })
  onTestFinished(installer.close)
  await installer.add({ publicPath: "a.sh", repositoryUrl, gitRef: "v1.0.0", aliases: ["/", "/t/{version}"] })
  const handler = await webHandler(installer, { prefix: "/get" })
  const ask = (path) =>
    handler(new Request(`http://site.example/get${path}`), { next: async () => new Response("", { status: 418 }) })
  const statuses = (...paths) => Promise.all(paths.map(async (path) => (await ask(path)).status))
  expect(await statuses("/@1.0.0", "/t/v1.0.0", "//a.sh/", "/t/1.0.0.sha256")).toEqual([200, 200, 200, 200])
  expect(await statuses("/@9.9.9", "/t/9.9.9", "/missing.py", "/missing.sh/")).toEqual([404, 404, 404, 404])
  expect(await statuses("/@alice", "/t/about", "/app.js", "/robots.txt")).toEqual([418, 418, 418, 418])
  expect(await (await ask("/t/1.0.0.html")).text()).toContain("curl -fsSL http://site.example/get/t/1.0.0 | sh")
})
