import { createInterface } from "node:readline"
import { Writable } from "node:stream"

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
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8"
  return new TextDecoder(encoding).decode(bytes).replace(/[\r\n]+$/, "")
}

/** Asks for a secret on a terminal without showing it, or reads it from a pipe. */
export const readSecret = (label: string): Promise<string> => (process.stdin.isTTY ? prompt(label) : readPiped())
