import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import { InvalidInput } from "../../domain/errors.js"
import type { Listed } from "./parse.js"
import { configText } from "./text.js"

/** Values by the names of environment variables. */
export type Variables = Readonly<Record<string, string | undefined>>

const maxLength = 16 * 1024 * 1024

/** A file's entries. The parser is loaded on demand, since most processes never read one. */
export const readConfig = (file: string | Uint8Array): Effect.Effect<ReadonlyArray<Listed>, InvalidInput> =>
  file.length > maxLength
    ? new InvalidInput({ field: "file", message: "The file is larger than 16 MiB. Is it the config file?" })
    : Effect.flatMap(
        Effect.promise(() => import("./parse.js")),
        ({ parseConfig }) => parseConfig(configText(file)),
      )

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
