import { spawn } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { afterAll, expect, vi } from "vitest"
import { tempFolder } from "./folders.js"

export const program = fileURLToPath(new URL("../../packages/cli/bundle/get-installer.js", import.meta.url))

const running = new Set()
afterAll(() => {
  for (const child of running) child.kill("SIGKILL")
})

/** Starts a process. `output` grows as it prints, and `ended` gives it with the exit `code`. */
export const start = (command, args, { input = "", ...options } = {}) => {
  const child = spawn(command, args, options)
  running.add(child)
  const output = { stdout: "", stderr: "" }
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text
    })
  }
  if (input !== null) child.stdin.on("error", () => {}).end(input)
  const ended = once(child, "close").then(([code]) => {
    running.delete(child)
    return { code, ...output }
  })
  return { child, output, ended }
}

/** Waits for `check` to pass. The limit is generous, since nothing here is a test of speed. */
export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 })

/** The built program with a data folder and a home of its own. A last argument `{ env, input, cwd }` sets those. */
export const installation = (settings = {}) => {
  const dataDir = tempFolder()
  const env = { PATH: process.env.PATH, HOME: tempFolder(), APP_DATA_DIR: dataDir, ...settings }
  const launch = (...args) => {
    const options = typeof args.at(-1) === "object" ? args.pop() : {}
    return start(process.execPath, [program, ...args], { ...options, env: { ...env, ...options.env } })
  }
  const run = (...args) => launch(...args).ended
  return {
    dataDir,
    env,
    launch,
    run,
    /** Runs a command that must succeed, and gives its JSON. */
    json: async (...args) => {
      const { code, stdout, stderr } = await run("--json", ...args)
      expect(code, stderr).toBe(0)
      return JSON.parse(stdout)
    },
    serve: async (options = {}) => {
      const server = launch("serve", "--port", "0", options)
      await eventually(() => expect(server.output.stdout, server.output.stderr).toContain("Serving at"))
      const url = /Serving at (\S+)/.exec(server.output.stdout)[1]
      return {
        ...server,
        url,
        text: async (path) => (await fetch(`${url}/${path}`)).text(),
        status: async (path) => (await fetch(`${url}/${path}`, { method: "HEAD" })).status,
        stop: () => {
          server.child.kill("SIGTERM")
          return server.ended
        },
      }
    },
  }
}
