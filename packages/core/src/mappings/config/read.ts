import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import { InvalidInput } from "../../domain/errors.js"
import { inTurns } from "../../domain/turns.js"
import { forThisHeap } from "./heap.js"
import type { Listed } from "./parse.js"
import { configText } from "./text.js"

/** Values by the names of environment variables. */
export type Variables = Readonly<Record<string, string | undefined>>

/** The largest config file. */
export const maxConfigBytes: number = 16 * 1024 * 1024

// Line ends and comments are rewritten before the parser counts anything, at a cost for each of these.
const marks = Buffer.from("\r\n\"'/")
const maxMarks = forThisHeap(500_000)

const hasTooManyMarks = (file: string | Uint8Array): boolean => {
  const bytes = typeof file === "string" ? Buffer.from(file) : file
  let count = 0
  for (const mark of marks) {
    for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) if (++count > maxMarks) return true
  }
  return false
}

/** A file's entries. The parser is loaded on demand, since most processes never read one. */
export const readConfig = (file: string | Uint8Array): Effect.Effect<ReadonlyArray<Listed>, InvalidInput> =>
  Effect.gen(function* () {
    const refuse = (fault: string): InvalidInput =>
      new InvalidInput({ field: "file", message: `The file ${fault}. Is it the config file?` })
    if (file.length > maxConfigBytes) return yield* refuse("is larger than 16 MiB")
    if (hasTooManyMarks(file))
      return yield* refuse(`is too large: it has over ${maxMarks} line ends, quotes and slashes`)
    const { parseConfig } = yield* Effect.promise(() => import("./parse.js"))
    return yield* Effect.flatten(inTurns(() => parseConfig(configText(file))))
  })

/** The variables that a file names and no others, so that the rest of an environment is never sent to a server. */
export const tokensNamedIn = (
  file: string | Uint8Array,
  variables: Variables,
): Effect.Effect<Variables, InvalidInput> =>
  Effect.map(readConfig(file), (listed) => {
    const names = new Set(listed.map(({ entry }) => entry.accessTokenEnv))
    return Record.filter(variables, (_, name) => names.has(name))
  })

/** The token that an entry names; null to clear the stored one, undefined to keep it. */
export const namedToken = (
  name: string | null | undefined,
  tokens: Variables,
): Effect.Effect<string | null | undefined, InvalidInput> => {
  if (typeof name !== "string") return Effect.succeed(name)
  const token = Object.hasOwn(tokens, name) ? tokens[name] : undefined
  if (token?.trim()) return Effect.succeed(token)
  // Anything but a name in the usual form may be the token itself.
  const message = /^[A-Z_]+[0-9]{0,3}(_[A-Z0-9_]*)?$/.test(name)
    ? `The variable ${name} is not set where the file was read. Set it there, or leave accessTokenEnv out to keep the stored token.`
    : "No variable of this name is set where the file was read. Give a name such as GIT_TOKEN: no $, and never the token."
  return new InvalidInput({ field: "accessTokenEnv", message })
}
