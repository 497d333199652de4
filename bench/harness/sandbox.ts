import { type ChildProcess, spawn } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { searchPath } from "./programs.js"

/** A program to run. Its environment holds only PATH and `env`, so no setting of the user's reaches it. */
export interface Command {
  readonly argv: readonly [string, ...Array<string>]
  readonly env?: Readonly<Record<string, string | undefined>>
  readonly onSpawn?: (pid: number) => void
}

/** One group's folder and processes, all gone after `close`. */
export class Sandbox {
  readonly #root = mkdtempSync(join(tmpdir(), "get-installer-bench-"))
  readonly #running = new Map<ChildProcess, Promise<unknown>>()
  #closed = false

  /** A path inside the folder. */
  path(name: string): string {
    return join(this.#root, name)
  }

  /** Runs a program. Gives its stdout once it has succeeded, or rejects with all its output. */
  run({ argv, env, onSpawn }: Command): Promise<string> {
    if (this.#closed) throw new Error("The run was stopped.")
    const [program, ...args] = argv
    const child = spawn(program, args, {
      cwd: this.#root,
      env: { PATH: searchPath, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    })
    if (child.pid !== undefined) onSpawn?.(child.pid)
    const output = { stdout: "", stderr: "" }
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        output[stream] += text
      })
    }
    const done = new Promise<string>((resolve, reject) => {
      child.on("error", reject).on("close", (code, signal) => {
        if (code === 0) resolve(output.stdout)
        else reject(new Error(`${argv.join(" ")} ended with ${signal ?? code}.\n${output.stderr}${output.stdout}`))
      })
    })
    const forget = () => this.#running.delete(child)
    this.#running.set(child, done.then(forget, forget))
    return done
  }

  /** Ends the processes that are left, and removes the folder. */
  async close(): Promise<void> {
    this.#closed = true
    const signal = (name: NodeJS.Signals) => {
      for (const child of this.#running.keys()) child.kill(name)
    }
    signal("SIGTERM")
    const deadline = setTimeout(signal, 5_000, "SIGKILL")
    await Promise.all(this.#running.values())
    clearTimeout(deadline)
    rmSync(this.#root, { recursive: true, force: true })
  }
}
