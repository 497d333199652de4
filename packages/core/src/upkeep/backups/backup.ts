import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { describeSystemError } from "../../domain/host/system-error.js"
import { aFunction } from "../../domain/input.js"
import { counted } from "../../domain/text/counted.js"
import { now } from "../../domain/time.js"
import { Catalog, type Dump, type TableRows } from "../../ports/catalog.js"
import { type ScriptStore, StoreError } from "../../ports/script-store.js"
import { audit } from "../../records/audit.js"
import { catalogId } from "../../records/tables/facts.js"
import type { Stored } from "../../records/tables/table.js"
import { transaction } from "../../records/tables/table.js"
import { isUsed } from "../../records/versions/version.js"
import { inspectObject, keyOf, sha256Of } from "../../scripts/objects.js"
import { archiveFormat, bounds, labelName, type Manifest, manifestName, passingTables } from "./format.js"
import { neededHashes } from "./needed.js"
import { type Packer, startPacking } from "./tar.js"

/** The input of `backup`. */
export interface BackupRequest {
  /** Keeps the archive's bytes. If they end with an error, the archive is not whole: keep nothing, and reject. */
  readonly write: (bytes: AsyncIterable<Uint8Array>) => Promise<unknown>
  /** What messages and the audit log call the archive. */
  readonly name?: string | undefined
  /** Fail when the store can't give a script, in place of leaving it out. Set it to replace an archive. Default: false. */
  readonly complete?: boolean | undefined
}

export const BackupRequest: Schema.Schema<BackupRequest> = Schema.Struct({
  write: aFunction<BackupRequest["write"]>(),
  name: Schema.optional(Schema.String),
  complete: Schema.optional(Schema.Boolean),
})

/** The result of `backup`. */
export interface Backup {
  readonly createdAt: string
  readonly mappings: number
  readonly scripts: number
  /** Scripts that versions need and the store could not give. The archive has all else. */
  readonly lacking: ReadonlyArray<{ readonly sha256: string; readonly fault: "missing" | "damaged" }>
}

const rowsPerEntryLength = 256 * 1024

/** A table as JSON texts of a bounded size, one row on each line. */
function* batchesOf({ table, rows }: TableRows): Generator<string> {
  let lines: Array<string> = []
  let length = 0
  for (const [index, row] of rows.entries()) {
    const line = JSON.stringify(row)
    lines.push(line)
    length += line.length
    if (length < rowsPerEntryLength && index < rows.length - 1) continue
    yield `{"table":${JSON.stringify(table)},"rows":[\n${lines.join(",\n")}\n]}\n`
    lines = []
    length = 0
  }
}

const json = (value: unknown): Uint8Array => Buffer.from(`${JSON.stringify(value, null, 1)}\n`)

const fill = (
  packer: Packer,
  dump: Dump,
  createdAt: string,
  complete: boolean,
): Stored<Backup, StoreError, ScriptStore> =>
  Effect.gen(function* () {
    const entries = new Map<string, string>()
    // Packing fails only when the writer has stopped reading, and the writer's own failure says why.
    const pack = (name: string, bytes: Uint8Array): Effect.Effect<void> =>
      Effect.orElse(
        Effect.tryPromise(() => packer.add(name, bytes)),
        () => Effect.never,
      )
    const add = (name: string, bytes: Uint8Array): Effect.Effect<void> =>
      Effect.flatMap(sha256Of(bytes), (sha256) => {
        entries.set(name, sha256)
        return pack(name, bytes)
      })
    const tooLarge = (what: string): StoreError =>
      new StoreError({ message: `No backup was made: the catalog has ${what} than a restore accepts.` })

    yield* add(labelName, json({ archiveFormat }))
    for (const rows of dump.tables.filter(({ table }) => !passingTables.has(table))) {
      for (const batch of batchesOf(rows)) {
        if (Buffer.byteLength(batch) > bounds.rowsBytes) yield* tooLarge(`a larger row in ${rows.table}`)
        yield* add(`catalog/${String(entries.size).padStart(6, "0")}-${rows.table}.json`, Buffer.from(batch))
      }
    }
    const needed = neededHashes(dump)
    if (entries.size + needed.length > bounds.entries) yield* tooLarge("more scripts")
    const lacking: Array<Backup["lacking"][number]> = []
    yield* Stream.fromIterable(needed).pipe(
      Stream.mapEffect((sha256) => Effect.map(inspectObject(sha256), (found) => ({ sha256, found })), {
        concurrency: 4,
      }),
      Stream.runForEach(({ sha256, found }) =>
        typeof found === "string"
          ? Effect.sync(() => lacking.push({ sha256, fault: found }))
          : add(keyOf(sha256), found),
      ),
    )
    const [first] = lacking
    if (complete && first !== undefined) {
      yield* new StoreError({
        message:
          `No backup was made, and nothing was replaced: the store can't give ${lacking.length} of ${counted(needed.length, "script")} ` +
          `(${keyOf(first.sha256)} is ${first.fault}). Check APP_CACHE_DIR and STORAGE_URL, or run ` +
          '"get-installer verify --repair". To back up all else, choose a new name.',
      })
    }
    // What was revoked or pruned since the snapshot is no loss, but the archive must still own up to lacking it.
    const lost = yield* Effect.filter(lacking, ({ sha256 }) => isUsed(sha256))
    const manifest: Manifest = {
      archiveFormat,
      catalogFormat: dump.format,
      createdAt,
      entries: Object.fromEntries(entries),
      lacking: lacking.map(({ sha256 }) => sha256),
    }
    yield* pack(manifestName, json(manifest))
    packer.finish()
    const mappings = dump.tables.find(({ table }) => table === "mappings")?.rows.length ?? 0
    return { createdAt, mappings, scripts: needed.length - lacking.length, lacking: lost }
  })

/** Rows come from one snapshot, and scripts are stored before their rows, so what the rows need is there to be read. */
export const backup = ({
  write,
  name = "an archive",
  complete = false,
}: BackupRequest): Stored<Backup, StoreError, ScriptStore> =>
  Effect.gen(function* () {
    // The id salts the key of every stored secret, so it must be among the rows.
    yield* catalogId
    const createdAt = yield* now
    const dump = yield* (yield* Catalog).dump
    const keep = async ({ bytes }: Packer): Promise<void> => {
      await write(bytes)
      if (!bytes.readableEnded) throw new Error('"write" ended before it had read all the bytes')
    }
    const [result] = yield* Effect.acquireUseRelease(
      Effect.sync(startPacking),
      (packer) => {
        const kept = Effect.tryPromise({
          try: () => keep(packer),
          catch: (cause) =>
            new StoreError({ message: `Can't write the backup to ${name}: ${describeSystemError(cause)}.`, cause }),
        })
        return Effect.all([fill(packer, dump, createdAt, complete), kept], { concurrency: 2 })
      },
      (packer) => Effect.sync(packer.abandon),
    )
    const details = `mappings: ${result.mappings}, scripts: ${result.scripts}, lacking: ${result.lacking.length}`
    // The archive is whole, and is needed most when the catalog's disk is full.
    yield* Effect.catchAll(transaction(audit("backup.create", name, details)), ({ message }) =>
      Effect.logWarning(`The backup is made, but is not in the audit log. ${message}`),
    )
    return result
  })
