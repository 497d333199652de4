import { closeSync, fsyncSync, openSync, renameSync } from "node:fs"
import { dirname } from "node:path"
import { InvalidInput, type SecretChanged } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { keepingSecret, readOrGenerate, secretFile } from "../runtime/secret.js"
import { type Reporter, runHere, withMaintenance } from "./maintenance.js"

const flushFolderOf = (file: string): void => {
  const folder = openSync(dirname(file), "r")
  try {
    fsyncSync(folder)
  } finally {
    closeSync(folder)
  }
}

/**
 * Changes the secret. One in the data folder is first written beside the old one and takes its place last, so that at
 * no moment the catalog needs a secret that is nowhere on the disk; a run after a crash finds it there and finishes.
 */
export const runSecretChange = (
  given: string | undefined,
  forget: boolean | undefined,
  report: Reporter<SecretChanged>,
): Promise<void> =>
  runHere(
    "secret change",
    Effect.gen(function* () {
      const change = (newSecret: string) => withMaintenance(({ changeSecret }) => changeSecret({ newSecret, forget }))
      const file = yield* secretFile
      if (file === null) {
        if (given !== undefined) return yield* change(given)
        return yield* new InvalidInput({ message: "APP_SECRET is set, so give the new one: add --stdin." })
      }
      if (given !== undefined) {
        const message = `The secret is the generated one in ${file}, so leave out --stdin. To use one of your own, run this with APP_SECRET set to what that file holds.`
        return yield* new InvalidInput({ message })
      }
      const next = `${file}.next`
      const newSecret = yield* keepingSecret(next, () => readOrGenerate(next))
      yield* keepingSecret(next, () => flushFolderOf(next))
      const changed = yield* change(newSecret)
      yield* keepingSecret(file, () => renameSync(next, file))
      return changed
    }),
    report,
  )
