import { fileURLToPath } from "node:url"
import type { Command, Sandbox } from "../harness/sandbox.js"

const program = fileURLToPath(new URL("mounted-server.mjs", import.meta.url))

/** The SDK's listener in plain `node:http`, under a prefix and with a host behind it, on the CLI's data. */
export const mountedListener = (sandbox: Sandbox, port: number, prefix: string): Command => ({
  argv: [process.execPath, program, String(port), sandbox.path("data"), prefix],
})
