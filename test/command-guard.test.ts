import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { runInProcess } from "./support/command-lines.js"
import { installation, start } from "./support/program.js"

it.each([
  [["add", "a.sh", "URL", "--token-stdin=SECRET"], "Option '--token-stdin' takes no value."],
  [["add", "a.sh", "URL", "--token=SECRET\nSECRET"], "Unknown option '--token'."],
  [["add", "a.sh", "URL", "--reff=SECRET"], "Unknown option '--reff'. Did you mean --ref?"],
  [
    ["audit", "--limit", "--search", "ci"],
    "Option '--limit <N>' argument '--search' is invalid. Give a whole number from 1 up.",
  ],
  [
    ["serve", "--port", "x", "--workers", "y"],
    "Option '--port <N>' argument 'x' is invalid. Give a port number from 0 to 65535.",
  ],
])("%j is refused for its first fault alone", async (args, fault) => {
  const stderr = `${fault}\nSee "get-installer ${args[0]} --help".\n`
  expect(await runInProcess(args)).toEqual({ calls: [], code: 2, stdout: "", stderr })
})

it("help shows arguments, choices and defaults in columns, and wraps at 80", async () => {
  expect((await runInProcess(["stats", "--days", "x", "--help"])).stdout).toContain(
    "  --days <N>     how many days, ending with today (default: 30)\n",
  )
  expect(
    (await runInProcess(["admin", "edit", "--help"])).stdout,
  ).toBe(`Usage: get-installer admin edit [options] <USERNAME>

change an account's role

Arguments:
  USERNAME       the account's name

Options:
  --role <ROLE>  what the account may do (choices: "viewer", "publisher",
                 "admin")
  -h, --help     show help

Global Options:
  -V, --version  print the version
  --json         print the result as one JSON value

Examples:
  get-installer admin edit bob --role publisher
`)
})

const asModule = (source) => `data:text/javascript,${encodeURIComponent(source)}`
const refuseEffect = asModule(`export const resolve = (name, context, next) => {
  if (/^@?effect\\b/.test(name)) throw new Error("Effect was loaded.")
  return next(name, context)
}`)
const withoutEffect = asModule(`import { register } from "node:module"; register(${JSON.stringify(refuseEffect)})`)
// Not the bundle, in which Effect has lost its name.
const entry = fileURLToPath(new URL("../packages/cli/dist/main.js", import.meta.url))

it.each([
  ["add --help", false],
  ["--version", false],
  ["completions bash", false],
  ["add --reff", false],
  ["list", true],
])("%s loads Effect: %s", async (line, loads) => {
  const args = ["--import", withoutEffect, entry, ...line.split(" ")]
  const { stdout, stderr } = await start(process.execPath, args, { env: installation().env }).ended
  expect(stdout + stderr).not.toBe("")
  expect(stderr.includes("Effect was loaded.")).toBe(loads)
})
