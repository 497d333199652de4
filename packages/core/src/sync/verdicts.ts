import * as Effect from "effect/Effect"
import type * as Either from "effect/Either"
import { fileNameOf } from "../domain/paths/paths.js"
import { sha256Of } from "../scripts/objects.js"
import { prepareScript, type Script } from "../scripts/prepare.js"
import type { ScriptRefused } from "../scripts/refusal.js"

/** `sha256Of` and `prepareScript`, each done once for a file, however many tags and mappings have it. */
export interface Verdicts {
  readonly hashOf: typeof sha256Of
  readonly prepare: typeof prepareScript
}

/** They hold on to the scripts, so keep them for one step only. */
export const makeVerdicts = (): Verdicts => {
  const hashes = new Map<Uint8Array, string>()
  const verdicts = new Map<string, Either.Either<Script, ScriptRefused>>()
  const hashOf: Verdicts["hashOf"] = (file) =>
    Effect.gen(function* () {
      const hash = hashes.get(file) ?? (yield* sha256Of(file))
      hashes.set(file, hash)
      return hash
    })
  const prepare: Verdicts["prepare"] = (file, rules) =>
    Effect.gen(function* () {
      const { exact, check, guard, shell, maxBytes, publicPath = "" } = rules
      const key = JSON.stringify([yield* hashOf(file), exact, check, guard, shell, maxBytes, fileNameOf(publicPath)])
      const verdict = verdicts.get(key) ?? (yield* Effect.either(prepareScript(file, rules)))
      verdicts.set(key, verdict)
      return yield* verdict
    })
  return { hashOf, prepare }
}
