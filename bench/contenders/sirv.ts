import { fileURLToPath } from "node:url"
import type { Command } from "../harness/sandbox.js"

const program = fileURLToPath(new URL("sirv-server.mjs", import.meta.url))

/** sirv, Node's usual static file server, serving a folder. */
export const sirv = (port: number, root: string): Command => ({ argv: [process.execPath, program, String(port), root] })
