import { existsSync } from "node:fs"
import { fileURLToPath } from "node:url"
import type { Command, Sandbox } from "./sandbox.js"

// To compare with another build, name its bundle.
const bundle =
  process.env.BENCH_PROGRAM ?? fileURLToPath(new URL("../../packages/cli/bundle/get-installer.js", import.meta.url))

/** A command of the built CLI, with its data in the sandbox. */
export const cli = (sandbox: Sandbox, ...args: ReadonlyArray<string>): Command => {
  if (!existsSync(bundle)) throw new Error("The CLI is not built. Run `npm run build`.")
  return { argv: [process.execPath, bundle, ...args], env: { APP_DATA_DIR: sandbox.path("data") } }
}
