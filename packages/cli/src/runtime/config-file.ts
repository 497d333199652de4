import { readFile } from "node:fs/promises"
import { dirname, resolve } from "node:path"
import { buffer } from "node:stream/consumers"
import { type ApplyRequest, InvalidInput } from "@get-installer/core"
import { describeSystemError, systemErrorCode } from "@get-installer/core/adapter"
import { tokensNamedIn } from "@get-installer/core/host"
import * as Effect from "effect/Effect"

const readFaults: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "this user may not read it",
}

/** A config file, `-` for stdin, with the tokens that it names taken from this process's environment. */
export const readConfigFile = (path: string): Effect.Effect<ApplyRequest, InvalidInput> =>
  Effect.gen(function* () {
    const file = yield* Effect.tryPromise({
      try: () => (path === "-" ? buffer(process.stdin) : readFile(path)),
      catch: (error) => {
        const cause = readFaults[systemErrorCode(error) ?? ""] ?? describeSystemError(error)
        return new InvalidInput({ message: `Can't read the config file ${path}: ${cause}.` })
      },
    })
    return { file, tokens: yield* tokensNamedIn(file, process.env), directory: dirname(resolve(path)) }
  })
