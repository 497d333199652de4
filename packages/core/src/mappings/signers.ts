import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { InvalidInput } from "../domain/errors.js"
import { isSameValue } from "../domain/options/table.js"
import { lacksSigner } from "../domain/signers/signed.js"
import { describeKey, keysOf } from "../domain/signers/signer.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { isServed, versions } from "../records/versions/version.js"
import { faultOfKey, loadOpenPgp, noLibrary } from "../sync/signers/openpgp.js"

const refuse = (message: string): InvalidInput => new InvalidInput({ field: "signers", message })

/** An expired or revoked key is kept: refusing it would leave the mapping with the copy that is still good. */
const checkOpenPgp = (signers: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<string>, InvalidInput> =>
  Effect.gen(function* () {
    const keys = keysOf(signers).filter((key) => key.format === "openpgp")
    if (keys.length === 0) return []
    const library = yield* Effect.tryPromise({ try: loadOpenPgp, catch: () => refuse(noLibrary) })
    const time = yield* Clock.currentTimeMillis
    const notices: Array<string> = []
    for (const key of keys) {
      const name = describeKey(key)
      // The older copy would undo a revocation in the newer.
      if (keys.some((other) => other !== key && other.fingerprint === key.fingerprint))
        return yield* refuse(`The OpenPGP key ${name} is given in two forms. Give only the newer one.`)
      const fault = yield* Effect.tryPromise({
        try: () => faultOfKey(library, key, time),
        catch: () => refuse(`The OpenPGP key ${name} is damaged, or of a kind that is not supported.`),
      })
      if (fault !== undefined) notices.push(`No signature counts from ${name}, ${fault}.`)
    }
    return notices
  })

/** Checks the signers that a mapping is to get, and gives what its owner should know of them. */
export const checkSigners = (
  signers: ReadonlyArray<string> | undefined,
  before?: MappingRow,
): Stored<ReadonlyArray<string>, InvalidInput> =>
  Effect.gen(function* () {
    if (signers === undefined || isSameValue(signers, before?.signers)) return []
    const notices = yield* checkOpenPgp(signers)
    const earlier = before === undefined ? [] : yield* versions.all({ mappingId: before.id })
    const signings = new Map(earlier.filter(isServed).map(({ signed }) => [signed?.fingerprint, signed]))
    return [...signings.values()].some((signed) => lacksSigner(signers, signed))
      ? [...notices, "Versions that were published without these signers are still served. Revoke any that you doubt."]
      : notices
  })
