import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { caller } from "../domain/callers/actor.js"
import { parseDuration } from "../domain/duration.js"
import type { Forbidden, NotFound } from "../domain/errors.js"
import { described } from "../domain/input.js"
import type { Paths } from "../domain/paths/service.js"
import { isUpload } from "../domain/repositories/upload.js"
import { readLastCheck } from "../records/last-check.js"
import { findMapping } from "../records/mappings/find.js"
import { type MappingRow, mappingLease, mappings } from "../records/mappings/mapping.js"
import { withinReach } from "../records/mappings/reach.js"
import { heldLeases } from "../records/tables/leases.js"
import type { Stored } from "../records/tables/table.js"
import { apiTokens } from "../records/tokens/api-token.js"
import { versions } from "../records/versions/version.js"

/** The input of `status`. */
export interface StatusQuery {
  /** Only this mapping. Default: all. */
  readonly publicPath?: string | undefined
}

export const StatusQuery: Schema.Schema<StatusQuery> = Schema.Struct({
  publicPath: described(Schema.String, "Only this mapping."),
})

/** Something that may need a person. */
export interface Concern {
  /** `failing`, `held`, `stale`, `expiring`, or `drift` for a fault that a scheduled `verify` found. More may be added. */
  readonly kind: string
  /** Null when it is about no one mapping. */
  readonly publicPath: string | null
  readonly message: string
}

/** The result of `status`. */
export interface Status {
  /** How many mappings were looked at. Inactive ones cause no concern. */
  readonly mappings: number
  readonly concerns: ReadonlyArray<Concern>
  /** The syncs that are at work in any process, with their steps so far. */
  readonly syncing: ReadonlyArray<{ readonly publicPath: string; readonly steps: ReadonlyArray<string> }>
}

export const Status: Schema.Schema<Status> = Schema.Struct({
  mappings: Schema.Int,
  concerns: Schema.Array(
    Schema.Struct({ kind: Schema.String, publicPath: Schema.NullOr(Schema.String), message: Schema.String }),
  ),
  syncing: Schema.Array(Schema.Struct({ publicPath: Schema.String, steps: Schema.Array(Schema.String) })),
}).annotations({ identifier: "Status" })

const soonMs = 7 * 86_400_000
// A schedule has some jitter, and a sync takes time.
const lateByMs = 60_000

const toMinute = (time: string): string => `${time.slice(0, 16).replace("T", " ")} UTC`

const isSoon = (end: string | null, time: number): end is string =>
  end !== null && Date.parse(end) > time && Date.parse(end) <= time + soonMs

const staleness = (row: MappingRow, time: number): string | undefined => {
  const { lastSyncStatus, lastSuccessfulSyncAt: at, every } = row
  if (lastSyncStatus === "failed") return undefined
  if (at === null) return isUpload(row) ? "Nothing has been uploaded." : "It has never been synced."
  if (isUpload(row)) return undefined
  if (row.syncedCommit === null) return "It has been edited since its last sync."
  const everyMs = parseDuration(every ?? "")
  return everyMs !== undefined && time - Date.parse(at) > 2 * everyMs + lateByMs
    ? `It should sync every ${every}, and last did at ${toMinute(at)}. Is a server running?`
    : undefined
}

const ofServer = (time: number): Stored<ReadonlyArray<Concern>> =>
  Effect.gen(function* () {
    const { role, path } = yield* caller
    if (role !== "admin" || path !== null) return []
    const tokens = (yield* apiTokens.all({ revokedAt: null }, "name")).flatMap(({ name, expiresAt }) =>
      isSoon(expiresAt, time)
        ? [{ kind: "expiring", message: `The API token ${name} expires at ${toMinute(expiresAt)}.` }]
        : [],
    )
    const faults = ((yield* readLastCheck)?.faults ?? []).map(({ text }) => ({ kind: "drift", message: text }))
    return [...tokens, ...faults].map((concern) => ({ ...concern, publicPath: null }))
  })

/** What is failing, held, stale or about to expire, and what is being synced. */
export const status = (query: StatusQuery): Stored<Status, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const time = yield* Clock.currentTimeMillis
    const named = query.publicPath === undefined ? undefined : yield* findMapping(query.publicPath)
    const rows = named ? [named] : yield* mappings.all(yield* withinReach, "publicPath")
    const active = new Map(rows.filter((row) => row.active).map((row) => [row.id, row]))
    const each = (kind: string, messageOf: (row: MappingRow) => string | null | undefined | false): Array<Concern> =>
      [...active.values()].flatMap((row) => {
        const message = messageOf(row)
        return message ? [{ kind, publicPath: row.publicPath, message }] : []
      })
    const held = (yield* versions.all({ status: "held" }, "id")).flatMap(({ mappingId, number, holdReason }) => {
      const publicPath = active.get(mappingId)?.publicPath
      return publicPath ? [{ kind: "held", publicPath, message: `Version ${number} is held. ${holdReason}` }] : []
    })
    const notes = new Map((yield* heldLeases).map(({ name, note }) => [name, note?.split("\n") ?? []]))
    return {
      mappings: rows.length,
      concerns: [
        ...each("failing", (row) => row.lastSyncStatus === "failed" && row.lastSyncError),
        ...held,
        ...each("stale", (row) => staleness(row, time)),
        ...each("expiring", ({ until }) => isSoon(until, time) && `It is served until ${toMinute(until)}.`),
        ...(named ? [] : yield* ofServer(time)),
      ],
      syncing: rows.flatMap(({ id, publicPath }) => {
        const steps = notes.get(mappingLease(id))
        return steps ? [{ publicPath, steps }] : []
      }),
    }
  })
