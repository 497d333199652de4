import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { isoTime } from "../domain/time.js"
import { takingTurns } from "../domain/turns.js"
import type { Catalog } from "../ports/catalog.js"
import { forgetAudit } from "../records/audit.js"
import { addClients, noClients } from "../records/downloads/clients.js"
import { type DownloadRow, dayMs, dayOf, downloads, rowKey } from "../records/downloads/download.js"
import { mappings } from "../records/mappings/mapping.js"
import { readFact, writeFact } from "../records/tables/facts.js"
import { type Stored, transaction } from "../records/tables/table.js"

const dailyCountsMs = 400 * dayMs
const firstLookMs = 5000
const lookEveryMs = 3_600_000
const rolledUpTo = "downloads.rolledUpTo"

const firstOfMonth = (day: string): string => `${day.slice(0, 8)}01`

const rollUp = (mappingId: number, before: string): Stored<void> =>
  Effect.gen(function* () {
    const old = [
      { test: "equals", column: "mappingId", value: mappingId },
      { test: "below", column: "day", value: before },
    ] as const
    const months = new Map<string, DownloadRow>()
    for (const daily of yield* downloads.all(old)) {
      const row = { ...daily, day: firstOfMonth(daily.day) }
      months.set(rowKey(row), { ...row, ...addClients(months.get(rowKey(row)) ?? noClients, row) })
    }
    yield* downloads.remove(old)
    yield* downloads.insert([...months.values()])
  }).pipe(transaction)

/** Adds up old download counts by month, and deletes the audit entries that are past their retention, if there is one. */
export const applyRetention = (auditRetentionMs: number | undefined): Stored<void> =>
  Effect.gen(function* () {
    const time = yield* Clock.currentTimeMillis
    if (auditRetentionMs !== undefined) yield* forgetAudit(isoTime(time - auditRetentionMs))
    const before = firstOfMonth(dayOf(time - dailyCountsMs))
    if ((yield* readFact(rolledUpTo)) === before) return
    for (const { id } of yield* mappings.all([])) {
      const hasOld = yield* downloads.count([
        { test: "equals", column: "mappingId", value: id },
        { test: "below", column: "day", value: before },
      ])
      if (hasOld > 0) yield* rollUp(id, before)
    }
    yield* transaction(writeFact(rolledUpTo, before))
  })

/** Does that soon, and then every hour until the scope closes. It is safe in several processes at once. */
export const retainOnSchedule = (
  auditRetentionMs: number | undefined,
): Effect.Effect<void, never, Catalog | Scope.Scope> =>
  // An outage of the catalog is logged elsewhere.
  Effect.ignore(takingTurns(applyRetention(auditRetentionMs))).pipe(
    Effect.repeat(Schedule.spaced(lookEveryMs)),
    Effect.delay(firstLookMs),
    Effect.interruptible,
    Effect.forkScoped,
    Effect.asVoid,
  )
