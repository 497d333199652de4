import { cpSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, inject } from "vitest"
import { manifestIn, root } from "../../scripts/packages.mjs"
import { tempFolder } from "../support/folders.js"
import { hostedRepository } from "../support/hosted.js"
import { eventually, start } from "../support/program.js"

// A user's shell has neither the checkout's programs nor the variables that `npm run` sets.
const fromNpmRun = /^(NODE_PATH|NODE_ENV|INIT_CWD|npm_(package_|lifecycle_|command|config_local_prefix))/
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !fromNpmRun.test(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  npm_config_better_sqlite3_local_prebuilds: inject("prebuilds"),
}

/** Runs a command that must succeed, and gives its stdout. */
export const succeed = async (command, args, options) => {
  const { code, stdout, stderr } = await start(command, args, { env, ...options }).ended
  expect(code, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0)
  return stdout
}

/** A program of the workspace's development dependencies. */
export const tool = (name) => join(root, "node_modules", ".bin", name)

/** What a TypeScript project installs for Node's own types. */
export const nodeTypes = `@types/node@${manifestIn(root).devDependencies["@types/node"]}`

/** An empty folder outside the checkout, after `npm install` of `specs`. */
export const projectWith = async (specs) => {
  const cwd = tempFolder()
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }))
  await succeed("npm", ["install", "--no-audit", "--no-fund", ...specs], { cwd })
  const { "": _project, ...locked } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8")).packages
  return {
    cwd,
    installed: Object.entries(locked).map(([path, entry]) => ({ ...entry, name: path.split("node_modules/").at(-1) })),
    /** Type-checks and compiles a file of the project, with the declarations of its dependencies checked too. */
    compile: (file) => {
      const compilerOptions = { module: "nodenext", target: "es2022", strict: true, types: ["node"] }
      writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }))
      return succeed(tool("tsc"), [], { cwd })
    },
    copy: (program) => cpSync(new URL(`programs/${program}`, import.meta.url), join(cwd, program)),
  }
}

// Not valid UTF-8, so that a decoding anywhere on the way shows.
export const installer = Buffer.from("#!/bin/sh\n# caf\xe9\necho installed\n", "latin1")

/** The address of a repository on a real Git host, whose `install.sh` is `installer`. */
export const hostedInstaller = async () => {
  const repository = await hostedRepository()
  repository.commit({ "install.sh": installer })
  return repository.url
}

/** Starts a server that prints its address, checks what curl gets from it, and gives the running process. */
export const expectServed = async (command, args, options) => {
  const server = start(command, args, { ...options, env: { PATH: env.PATH, HOME: options.cwd } })
  await eventually(() => expect(server.output.stdout, server.output.stderr).toContain("Serving at"))
  const url = /Serving at (\S+)/.exec(server.output.stdout)[1]
  const file = join(tempFolder(), "install.sh")
  await succeed("curl", ["-fsS", "--noproxy", "*", "--output", file, `${url}/tool/install.sh`])
  expect(readFileSync(file)).toEqual(installer)
  expect(await succeed("sh", [file])).toBe("installed\n")
  return server
}

/** The main job, through the `get-installer` that a project has installed. */
export const expectWorkingCli = async ({ cwd }) => {
  const program = join(cwd, "node_modules", ".bin", "get-installer")
  const options = { cwd, env: { PATH: env.PATH, HOME: cwd } }
  expect(await succeed(program, ["--version"], options)).toBe(`${manifestIn(root).version}\n`)
  await succeed(program, ["add", "tool/install.sh", await hostedInstaller()], options)
  const server = await expectServed(program, ["serve", "--port", "0"], { cwd })
  server.child.kill("SIGTERM")
  expect((await server.ended).code).toBe(0)
}
