import { existsSync, readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { installation, program, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const address = "https://git.example/team/tool"

it.each([
  [["list", "--jsno"], "Unknown option '--jsno'. Did you mean --json?"],
  [["add", "a.sh", "--reff", address], "Unknown option '--reff'. Did you mean --ref?"],
  [["lst"], "Unknown command 'lst'. Did you mean list?"],
  [["add", "a.sh"], "Missing required argument 'REPOSITORY'."],
  [["show", "a.sh", "b.sh"], "Too many arguments"],
  [["sync"], "Give either one or more paths, or --all."],
  [["sync", "a.sh", "--all"], "Give either one or more paths, or --all."],
  [["edit", "a.sh"], "Nothing to change."],
  [["edit", "a.sh", "--active", "maybe"], "Give true or false."],
  [["serve", "--port", "70000"], "0 to 65535"],
])("%j is wrong usage, said once, and touches nothing", async (args, message) => {
  const app = installation()
  const { code, stdout, stderr } = await app.run(...args)
  expect([code, stdout, stderr.split("\n").length]).toEqual([2, "", 3])
  expect(stderr).toContain(message)
  expect(readdirSync(app.dataDir)).toEqual([])
})

it("every command's help has examples", async () => {
  const app = installation()
  const commands = [...(await app.run("--help")).stdout.matchAll(/^ {2}(?!help)([a-z]+) {2,}/gm)].map(
    ([, name]) => name,
  )
  expect(commands).toContain("sync")
  for (const name of commands) expect((await app.run(name, "--help")).stdout).toMatch(/Examples:\n.*get-installer /)
})

it("a failure is one message, and with --json one value", async () => {
  const app = installation()
  await app.json("add", "--no-sync", "a.sh", address)
  const duplicate = await app.run("add", "a.sh", address, "--no-sync", "--json")
  expect(duplicate.code).toBe(1)
  expect(JSON.parse(duplicate.stdout)).toEqual({ error: { code: "conflict", message: duplicate.stderr.trim() } })
  expect(await app.run("add", "a.txt", address)).toEqual({
    code: 1,
    stdout: "",
    stderr: "Public path must end with .sh.\n",
  })
})

it("says when an SSH address becomes an HTTPS one", async () => {
  const { stderr } = await installation().run("add", "a.sh", "git@git.example:team/tool.git", "--no-sync")
  expect(stderr).toContain(`${address}.git`)
})

it.each([
  ["HTTP_PORT", "http"],
  ["PUBLIC_URL", "get.example.com"],
  ["DATABASE_URL", "mysql://root:pass@db/app"],
  ["APP_MAX_SCRIPT_BYTES", "-1"],
  ["APP_MAX_FETCH_BYTES", "lots"],
  ["APP_SYNC_TIMEOUT", "0"],
])("a bad %s stops the start and is named, and an empty one is unset", async (name, value) => {
  const { code, stderr } = await installation({ HTTP_PORT: "0", [name]: value }).run("serve")
  expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^${name} must be .*\n$`))])
  expect(await installation({ [name]: "" }).json("list")).toEqual([])
})

it("puts the catalog and the store where the settings say", async () => {
  const cwd = tempFolder()
  await installation({ DATABASE_URL: `sqlite:///${cwd}/abs.db`, APP_CACHE_DIR: "store" }).json(
    "add",
    "a.sh",
    "--upload",
    { cwd },
  )
  await installation({ DATABASE_URL: "sqlite:rel.db", APP_DATA_DIR: "" }).json("add", "a.sh", "--upload", { cwd })
  expect(readdirSync(cwd).sort()).toEqual(["abs.db", "abs.db.reserve", "data", "rel.db", "rel.db.reserve", "store"])
})

it("names a data folder that can't be written", async () => {
  const file = join(tempFolder(), "file")
  writeFileSync(file, "")
  for (const folder of [join(file, "data"), ...(existsSync("/proc/self") ? ["/proc/data"] : [])]) {
    const { code, stderr } = await installation({ APP_DATA_DIR: folder }).run("add", "a.sh", "--upload")
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^Can't open the catalog ${folder}/app.db: .*\n$`)),
    ])
  }
})

it("names a port in use", async () => {
  const app = installation()
  const { port } = new URL((await app.serve()).url)
  const { code, stderr } = await app.run("serve", { env: { HTTP_PORT: port } })
  expect([code, stderr]).toEqual([1, expect.stringContaining(`port ${port} is already in use`)])
})

it("processes that start together on a new folder all succeed", async () => {
  const app = installation()
  await Promise.all(["a", "b", "c", "d"].map((name) => app.json("add", `${name}.sh`, address, "--no-sync")))
  expect((await app.json("list")).map(({ id }) => id).sort()).toEqual([1, 2, 3, 4])
})

const completers = {
  bash: (words) =>
    `COMP_WORDS=(${words}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _get_installer; echo "\${COMPREPLY[@]}"`,
  zsh: (words) => `words=(${words}); CURRENT=$#words; compadd() { echo \${(M)@:#$words[-1]*} }; _get_installer`,
  fish: (words) => `complete --do-complete '${words}'`,
}
for (const [shell, complete] of Object.entries(completers)) {
  describeWith([shell], `completions for ${shell}`, () => {
    it.each([
      ["get-installer sy", "sync"],
      ["get-installer --json edit a.sh --cl", "--clear-token"],
    ])("complete %s", async (words, expected) => {
      const app = installation()
      const { stdout: source } = await app.run("completions", shell)
      const { stdout } = await start(shell, ["-c", `${source}\n${complete(words)}`], { env: app.env }).ended
      expect(stdout.trim()).toBe(expected)
    })

    it("offer the mappings' paths, and run nothing that is in one", async () => {
      const bin = tempFolder()
      writeFileSync(join(bin, "get-installer"), `#!/bin/sh\nexec '${process.execPath}' '${program}' "$@"\n`, {
        mode: 0o755,
      })
      const app = installation({ PATH: `${bin}:${process.env.PATH}` })
      const file = JSON.stringify({
        mappings: ["tool/install.sh", "$(mkdir ran).sh"].map((publicPath) => ({ publicPath, upload: true })),
      })
      await app.json("apply", "-", { input: file })
      const { stdout: source } = await app.run("completions", shell)
      const line = `${source}\n${complete("get-installer show to")}`
      expect((await start(shell, ["-c", line], { env: app.env, cwd: bin }).ended).stdout.trim()).toBe("tool/install.sh")
      expect(readdirSync(bin)).toEqual(["get-installer"])
    })
  })
}
