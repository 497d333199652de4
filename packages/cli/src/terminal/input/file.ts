import { createReadStream } from "node:fs"
import { UsageError } from "./command.js"

const readFaults: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "this user may not read it",
  EISDIR: "it is a folder",
}

/** Why a file could not be read, if the cause is a common one. */
export const readFault = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error ? readFaults[String(error.code)] : undefined

/** A file, or stdin for `-`. It stops once it has more than `maxBytes`, since a pipe or a device may have no end. */
export const readPastLimit = async (path: string, maxBytes: number): Promise<Uint8Array> => {
  const chunks: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    chunks.push(chunk)
    size += chunk.length
    if (size > maxBytes) break
  }
  return Buffer.concat(chunks)
}

/** A file that the command line names. One that can't be read, is empty or is too large is a `UsageError`. */
export const readNamedFile = async (path: string, maxBytes: number): Promise<Uint8Array> => {
  const refuse = (cause: string): UsageError => new UsageError(`Can't read ${path === "-" ? "stdin" : path}: ${cause}.`)
  const bytes = await readPastLimit(path, maxBytes).catch((error: Error) => {
    throw refuse(readFault(error) ?? error.message)
  })
  if (bytes.length === 0) throw refuse("it is empty")
  if (bytes.length > maxBytes)
    throw refuse(`it is larger than ${maxBytes < 2 ** 20 ? `${maxBytes / 1024} KiB` : `${maxBytes / 2 ** 20} MiB`}`)
  return bytes
}
