import { dirname, resolve } from "node:path"
import { type ApplyRequest, InvalidInput } from "@get-installer/core"
import { describeSystemError } from "@get-installer/core/adapter"
import { maxConfigBytes, tokensNamedIn } from "@get-installer/core/host"
import * as Effect from "effect/Effect"

import { readFault, readPastLimit } from "../terminal/input/file.js"

/** A config file, `-` for stdin, with the tokens that it names taken from this process's environment. */
export const readConfigFile = (path: string): Effect.Effect<ApplyRequest, InvalidInput> =>
  Effect.gen(function* () {
    const file = yield* Effect.tryPromise({
      try: () => readPastLimit(path, maxConfigBytes),
      catch: (error) => {
        const cause = readFault(error) ?? describeSystemError(error)
        return new InvalidInput({ message: `Can't read the config file ${path}: ${cause}.` })
      },
    })
    return { file, tokens: yield* tokensNamedIn(file, process.env), directory: dirname(resolve(path)) }
  })
