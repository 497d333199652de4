// Runs command lines in this process, with stand-ins that note what each one asks for and then stop it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { Readable } from "node:stream"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { afterAll, beforeAll, vi } from "vitest"
import { tempFolder } from "./folders.js"

const stopped = { code: "stopped", message: "Stopped by the test." }
const calls = []

// Without the order of the fields, which no operation sees.
const plain = (_, value) => {
  if (value?.type === "Buffer") return Buffer.from(value).toString()
  return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value
}

const note = (name, ...input) =>
  Effect.suspend(() => {
    calls.push(`${name}(${input.map((value) => JSON.stringify(value, plain))})`)
    // `backup` and `serve --config` look at these before their own work.
    return name === "list" || name === "listAccounts" ? Effect.succeed({ items: [], total: 0 }) : Effect.fail(stopped)
  })

const operations = new Proxy({}, { get: (_, name) => (typeof name === "string" ? note.bind(null, name) : undefined) })

vi.mock("@get-installer/core", async (original) => {
  const core = await original()
  const services = Context.make(core.Installer, operations).pipe(Context.add(core.Maintenance, operations))
  return { ...core, layer: () => Layer.succeedContext(services) }
})
vi.mock("@get-installer/catalog-sql", () => ({
  layerConfig: Layer.empty,
  // A file that exists, so that commands don't take the catalog for missing.
  optionsConfig: Effect.succeed({ file: "config.yaml" }),
}))
vi.mock("@get-installer/git", () => ({ layerConfig: Layer.empty }))
vi.mock("@get-installer/storage-fs", () => ({
  layerConfig: Layer.empty,
  make: ({ directory }) => (directory === "folder" ? Effect.ignore : (open) => open)(note("openStore", directory)),
}))
vi.mock("@get-installer/http-server", () => ({ serve: ({ host, port }) => note("listen", { host, port }) }))
vi.mock("@get-installer/http-server/client", () => ({
  connect: (url) => Effect.as(Effect.ignore(note("connect", url)), { operations }),
}))
vi.mock("node:cluster", () => ({ default: { fork: () => Effect.runSync(note("startWorker")) } }))

const startedIn = process.cwd()
const cwd = tempFolder()

beforeAll(() => {
  process.chdir(cwd)
  mkdirSync("folder")
  writeFileSync("config.yaml", "mappings: []")
  for (const name of Object.keys(process.env)) {
    if (/^(APP_|HTTP_|GET_INSTALLER_|PUBLIC_URL|STORAGE_URL)/.test(name)) vi.stubEnv(name, undefined)
  }
  vi.stubEnv("XDG_CONFIG_HOME", cwd).stubEnv("APP_SECRET", "the-present-secret")
})
afterAll(() => process.chdir(startedIn))

let runs = 0

/** Runs the program, with `[] #piped` on its stdin. Gives the calls that it made, its exit code and what it printed. */
export const runInProcess = async (args) => {
  const output = { stdout: "", stderr: "" }
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from("[] #piped\n")])),
    ...["stdout", "stderr"].flatMap((name) => [
      vi.spyOn(process[name], "on").mockReturnThis(),
      vi.spyOn(process[name], "write").mockImplementation((text) => {
        output[name] += text
        return true
      }),
    ]),
    vi.spyOn(process, "on").mockReturnThis(),
  ]
  const { argv } = process
  process.argv = [process.execPath, "get-installer", ...args]
  try {
    // A new address runs the entry again, and leaves what it imports loaded.
    await import(/* @vite-ignore */ `../../packages/cli/src/main.ts?run=${++runs}`)
    return {
      calls: calls.splice(0).map((call) => call.replaceAll(cwd, "$PWD")),
      code: process.exitCode ?? 0,
      ...output,
    }
  } finally {
    process.argv = argv
    process.exitCode = undefined
    for (const spy of spies) spy.mockRestore()
  }
}

const gist = (text) =>
  text.replace(/^(Usage: .*|_get_installer|function __get_installer)[\s\S]*?(?=^Name one|$(?![\s\S]))/m, "$1 …\n")

/** What a command line comes to, in the words of `command-lines.txt`: its calls, or else its exit code and output. */
export const outcomeOf = async (args) => {
  const { calls, code, stdout, stderr } = await runInProcess(args)
  if (calls.length > 0) return [...calls, ...(/^[[{]/.test(stdout) ? ["as JSON"] : [])].join("\n")
  const shown = (name, text) =>
    text === ""
      ? []
      : [
          `${name}: ${gist(text)
            .trim()
            .replace(/\s*\n\s*/g, " ")}`,
        ]
  return [
    `exit ${code}`,
    ...shown("stdout", stdout.replace(/^\d+\.\d+\.\d+\S*\n$/, "VERSION")),
    ...shown("stderr", stderr),
  ].join("\n")
}

/** The table in `command-lines.txt`. In a line, single quotes hold a word together, and `\n` is a line end. */
export const pinnedLines = readFileSync(new URL("../command-lines.txt", import.meta.url), "utf8")
  .replace(/^(#.*)?\n/gm, "")
  .split(/^\$ ?/m)
  .slice(1)
  .map((entry) => {
    const [line, ...outcome] = entry.trimEnd().split("\n")
    const words = line.match(/('[^']*'|\S)+/g) ?? []
    return {
      line,
      args: words.map((word) => word.replaceAll("'", "").replaceAll("\\n", "\n")),
      outcome: outcome.join("\n"),
    }
  })
