import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"
import { CatalogError } from "@get-installer/core"
import { describeSystemError } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import type { Engine } from "./engine.js"

const flush = (path: string, flags: string): void => {
  const descriptor = openSync(path, flags)
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/**
 * Copies a database to `FILE.format-N.bak`, whole or not at all. Call it under the write lock, which keeps others off
 * the temporary file, and give it a connection that is in no transaction.
 */
export const keepCopy = (file: string, reader: Engine["reader"], format: number): Effect.Effect<void, CatalogError> => {
  const copy = `${file}.format-${format}.bak`
  const temp = `${copy}.tmp`
  const dropTemp = Effect.try(() => {
    for (const path of [temp, `${temp}-journal`]) rmSync(path, { force: true })
  })
  return Effect.gen(function* () {
    yield* dropTemp
    // SQLite fills an empty file, and would make a missing one readable by all.
    yield* Effect.try(() => writeFileSync(temp, "", { mode: 0o600, flag: "wx" }))
    yield* Effect.scoped(Effect.flatMap(reader, (on) => on.execute("VACUUM INTO ?", [temp], undefined)))
    yield* Effect.try(() => {
      flush(temp, "r+")
      renameSync(temp, copy)
      if (process.platform !== "win32") flush(dirname(copy), "r")
    })
  }).pipe(
    Effect.ensuring(Effect.ignore(dropTemp)),
    Effect.mapError(
      ({ cause }) =>
        new CatalogError({
          message: `Can't copy the catalog to ${copy} before upgrading it: ${describeSystemError(cause)}. Nothing was changed.`,
          cause,
        }),
    ),
  )
}
