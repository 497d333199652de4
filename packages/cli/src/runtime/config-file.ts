import { createReadStream } from "node:fs"
import { dirname, resolve } from "node:path"
import { type ApplyRequest, InvalidInput } from "@get-installer/core"
import { describeSystemError, systemErrorCode } from "@get-installer/core/adapter"
import { maxConfigBytes, tokensNamedIn } from "@get-installer/core/host"
import * as Effect from "effect/Effect"

const readFaults: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "this user may not read it",
}

// Enough to be refused as too large, since a pipe or a device may have no end.
const readPastLimit = async (source: AsyncIterable<Uint8Array>): Promise<Uint8Array> => {
  const chunks: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of source) {
    chunks.push(chunk)
    size += chunk.length
    if (size > maxConfigBytes) break
  }
  return Buffer.concat(chunks)
}

/** A config file, `-` for stdin, with the tokens that it names taken from this process's environment. */
export const readConfigFile = (path: string): Effect.Effect<ApplyRequest, InvalidInput> =>
  Effect.gen(function* () {
    const file = yield* Effect.tryPromise({
      try: () => readPastLimit(path === "-" ? process.stdin : createReadStream(path)),
      catch: (error) => {
        const cause = readFaults[systemErrorCode(error) ?? ""] ?? describeSystemError(error)
        return new InvalidInput({ message: `Can't read the config file ${path}: ${cause}.` })
      },
    })
    return { file, tokens: yield* tokensNamedIn(file, process.env), directory: dirname(resolve(path)) }
  })
