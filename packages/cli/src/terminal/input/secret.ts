import { createInterface } from "node:readline"
import { Writable } from "node:stream"
import { decodeText } from "@get-installer/core/text"

const maxBytes = 64 * 1024

const prompt = (label: string): Promise<string> =>
  new Promise((resolve) => {
    // Line editing works as usual, and its echo goes nowhere.
    const output = new Writable({ write: (_chunk, _encoding, done) => done() })
    const lines = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 })
    process.stderr.write(`${label} (hidden): `)
    let answer = ""
    lines.once("line", (line) => {
      answer = line
      lines.close()
    })
    lines.once("SIGINT", () => {
      lines.close()
      process.exit(130)
    })
    lines.once("close", () => {
      process.stderr.write("\n")
      resolve(answer)
    })
  })

const readPiped = async (): Promise<string> => {
  let bytes = Buffer.alloc(0)
  for await (const chunk of process.stdin) {
    bytes = Buffer.concat([bytes, chunk])
    if (bytes.length > maxBytes) break
  }
  // PowerShell and Notepad write UTF-16 or a byte order mark, and nearly everything adds a line end.
  return decodeText(bytes).replace(/[\r\n]+$/, "")
}

/** Asks for a secret on a terminal without showing it, or reads it from a pipe. */
export const readSecret = (label: string): Promise<string> => (process.stdin.isTTY ? prompt(label) : readPiped())
