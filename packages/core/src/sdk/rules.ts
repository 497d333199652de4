import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import type { InvalidInput } from "../domain/errors.js"
import { decodeInput } from "../domain/input.js"
import { toInvalidInput } from "../domain/input-faults.js"
import type { OptionChanges } from "../domain/options/table.js"
import { defaultOptions, parseOptions } from "../domain/options/values.js"
import { parsePublicPath, parseRepositoryPath } from "../domain/paths/paths.js"
import type { InstallerOptions } from "../domain/settings.js"
import { settingsOf } from "../domain/settings.js"
import type { Script } from "../scripts/prepare.js"
import { prepareScript, rulesOf } from "../scripts/prepare.js"
import { InstallerError } from "./promises/error.js"

const orThrow = <A>(result: Either.Either<A, InvalidInput>): A =>
  Either.getOrThrowWith(result, ({ code, message, field }) => new InstallerError(code, message, { field }))

const text = (typed: unknown): Either.Either<string, InvalidInput> =>
  Either.mapLeft(Schema.decodeUnknownEither(Schema.String)(typed), toInvalidInput)

/** The form in which a public path is stored. Throws an `InstallerError` that says why one can't be used. */
export const normalizePublicPath = (typed: string, options: Pick<InstallerOptions, "extensions"> = {}): string =>
  orThrow(Either.flatMap(text(typed), (path) => parsePublicPath(path, options.extensions)))

/** The form in which a file's path in a repository is stored. Throws an `InstallerError` that says why one can't be used. */
export const normalizeRepositoryPath = (typed: string): string =>
  orThrow(Either.flatMap(text(typed), parseRepositoryPath))

/** How `checkScript` treats a file. The defaults are those of a new mapping. */
export interface CheckScriptOptions extends Pick<OptionChanges, "exact" | "check" | "guard"> {
  /** Its ending says what kind of script it is. Default: a shell script. */
  readonly fileName?: string | undefined
  /** Default: 10 MiB. */
  readonly maxScriptBytes?: number | undefined
}

/** What a sync would make of a file: the script that it would serve, or the `code` and cause with which it would fail. */
export type ScriptCheck =
  ({ readonly ok: true } & Script) | { readonly ok: false; readonly code: string; readonly message: string }

const Check = Schema.Struct({
  file: Schema.Union(Schema.String, Schema.Uint8ArrayFromSelf),
  fileName: Schema.optional(Schema.String),
  maxScriptBytes: Schema.optional(Schema.Int.pipe(Schema.positive())),
  exact: Schema.optional(Schema.Boolean),
  check: Schema.optional(Schema.Boolean),
  guard: Schema.optional(Schema.Boolean),
})

/** Puts a file through a sync's checks and repairs. A script that fails them is a result, and not a rejection. */
export const checkScript = async (
  file: Uint8Array | string,
  options: CheckScriptOptions = {},
): Promise<ScriptCheck> => {
  const { fileName = "install.sh" } = orThrow(Effect.runSync(Effect.either(decodeInput(Check, { ...options, file }))))
  const row = {
    ...defaultOptions,
    ...orThrow(parseOptions(options)),
    publicPath: fileName,
    repositoryFilePath: fileName,
  }
  return prepareScript(Buffer.from(file), { ...rulesOf(row), maxBytes: settingsOf(options).maxScriptBytes }).pipe(
    Effect.match({
      onSuccess: (script): ScriptCheck => ({ ok: true, ...script }),
      onFailure: ({ code, message }): ScriptCheck => ({ ok: false, code, message }),
    }),
    Effect.runPromise,
  )
}
