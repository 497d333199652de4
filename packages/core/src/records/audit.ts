import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { caller } from "../domain/callers/actor.js"
import { described } from "../domain/input.js"
import { type Page, type PageRequest, pageFields } from "../domain/page.js"
import { now } from "../domain/time.js"
import { nextNumber } from "./tables/facts.js"
import { type Stored, searching, table, transaction } from "./tables/table.js"

/** One change: who did what, and when. */
export interface AuditEntry {
  readonly id: number
  readonly at: string
  readonly actor: string
  /** Such as `mapping.edit` or `token.revoke`. More may be added. */
  readonly action: string
  /** The public path, account or token that was changed. */
  readonly subject: string
  /** What changed, for a person. It never holds a secret. */
  readonly details: string
}

const Row = Schema.Struct({
  id: Schema.Int,
  at: Schema.String,
  actor: Schema.String,
  action: Schema.String,
  subject: Schema.String,
  details: Schema.String,
})

export const AuditEntry: Schema.Schema<AuditEntry> = Row.annotations({ identifier: "AuditEntry" })

/** The input of `audit`. */
export interface AuditQuery extends PageRequest {
  /** Text to find in the actor, action, subject or details. */
  readonly search?: string | undefined
}

export const AuditQuery: Schema.Schema<AuditQuery> = Schema.Struct({
  ...pageFields,
  search: described(Schema.String, "Text to find in the actor, action, subject or details."),
})

const entries = table("audit", Row)

/** Records a change by the caller. Call it in the transaction that makes the change, so that both happen or neither. */
export const audit = (action: `${string}.${string}`, subject: string, details = ""): Stored<void> =>
  Effect.gen(function* () {
    const { name } = yield* caller
    yield* entries.insert([{ id: yield* nextNumber("audit"), at: yield* now, actor: name, action, subject, details }])
  })

/** The audit log, newest first. */
export const listAudit = ({ search, ...request }: AuditQuery): Stored<Page<AuditEntry>> =>
  entries.page(searching(["actor", "action", "subject", "details"], search), "-id", request)

const forgottenAtOnce = 1000

/** Deletes the entries from before a time, in short transactions. */
export const forgetAudit = (before: string): Stored<void> =>
  Effect.gen(function* () {
    const isOld = { test: "below", column: "at", value: before } as const
    for (;;) {
      const oldest = yield* entries.first([isOld], "id")
      if (oldest === undefined) return
      yield* transaction(entries.remove([isOld, { test: "below", column: "id", value: oldest.id + forgottenAtOnce }]))
    }
  })
