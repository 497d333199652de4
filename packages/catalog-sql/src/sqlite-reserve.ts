import { randomBytes } from "node:crypto"
import { appendFileSync, rmSync, statfsSync, statSync } from "node:fs"
import { dirname } from "node:path"
import * as Effect from "effect/Effect"

const fullBytes = 2 * 1024 * 1024
// A small disk keeps most of its room for scripts.
const largestShare = 1 / 4

const reserveOf = (file: string): string => `${file}.reserve`

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0

/**
 * Sets room aside in `FILE.reserve`: at least `owedBytes`, if there is that much. Deleting scripts begins with writes
 * to the catalog, which a full disk would refuse. Failing to is no reason to stop.
 */
export const fillReserve = (file: string, owedBytes = 0): Effect.Effect<void> =>
  Effect.try(() => {
    const held = sizeOf(reserveOf(file))
    if (held >= fullBytes) return
    const { bavail, bsize } = statfsSync(dirname(file))
    const share = Math.floor((bavail * bsize + held) * largestShare)
    const wanted = Math.min(fullBytes, Math.max(owedBytes, share))
    // Random, since some file systems keep zeros in no room at all.
    if (wanted > held) appendFileSync(reserveOf(file), randomBytes(wanted - held), { mode: 0o600 })
  }).pipe(Effect.ignore)

/** Gives the room back to the disk, and says how much it was. */
export const releaseReserve = (file: string): Effect.Effect<number> =>
  Effect.try(() => {
    const held = sizeOf(reserveOf(file))
    rmSync(reserveOf(file), { force: true })
    return held
  }).pipe(Effect.orElseSucceed(() => 0))
