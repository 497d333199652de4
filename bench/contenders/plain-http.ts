import { fileURLToPath } from "node:url"
import type { Server } from "../harness/load.js"
import type { Command } from "../harness/sandbox.js"

const program = fileURLToPath(new URL("plain-http-server.mjs", import.meta.url))
const addedByNode = ["date", "connection", "keep-alive"]

/** Plain `node:http`, answering every request with a file's bytes and the headers that another server sent. */
export const plainHttp = (port: number, file: string, like: Server): Command => {
  const { "content-length": length, ...others } = like.headers
  const kept = Object.entries(others).filter(([name]) => !addedByNode.includes(name))
  // Content-Length goes last, where it is in ours: Node is slower when it comes before Content-Disposition.
  const headers = { ...Object.fromEntries(kept), "content-length": length }
  return { argv: [process.execPath, program, String(port), file, JSON.stringify(headers)] }
}
