import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { caller } from "../domain/callers/actor.js"
import { Conflict, type Forbidden, type NotFound } from "../domain/errors.js"
import type { Paths } from "../domain/paths/service.js"
import { lacksSigner } from "../domain/signers/signed.js"
import { Version } from "../domain/version.js"
import type { ScriptStore } from "../ports/script-store.js"
import { audit } from "../records/audit.js"
import { type EventListeners, emitOnCommit } from "../records/events.js"
import { addressesOf } from "../records/mappings/aliases.js"
import { changeRoutes, type RouteListeners } from "../records/mappings/changes.js"
import { findMapping, liveVersions, showMapping } from "../records/mappings/find.js"
import { Mapping, MappingKey, type MappingRow } from "../records/mappings/mapping.js"
import type { OperationError } from "../records/operation.js"
import type { Stored } from "../records/tables/table.js"
import { revocationsAt } from "../records/versions/revocations.js"
import { liveBefore, makeLive, pointAt, release, setStatus } from "../records/versions/status.js"
import { twinsOf } from "../records/versions/twins.js"
import { isServed, toVersion, type VersionRow } from "../records/versions/version.js"
import { readObject } from "../scripts/objects.js"
import { findVersion, requireBytes, type VersionKey, VersionNumber } from "./history.js"

/** The result of `rollback`, `promote` and `reject`. */
export interface VersionChange {
  /** The version that was withdrawn, promoted or rejected, as it is now. */
  readonly version: Version
  /** The mapping, with what is live now. */
  readonly mapping: Mapping
}

export const VersionChange: Schema.Schema<VersionChange> = Schema.Struct({
  version: Version,
  mapping: Mapping,
}).annotations({ identifier: "VersionChange" })

/** The input of `rollback`. */
export interface Rollback {
  readonly mapping: MappingKey
  /** The version that you mean to withdraw. If another is live by then, nothing happens: a repeat can't go back twice. */
  readonly from?: number | undefined
}

export const Rollback: Schema.Schema<Rollback> = Schema.Struct({
  mapping: MappingKey,
  from: Schema.optional(VersionNumber),
})

/** The input of `promote`. */
export interface Promotion extends VersionKey {
  /** False publishes it at its pinned URLs, and leaves the live version as it is. Default: true. */
  readonly live?: boolean | undefined
}

export const Promotion: Schema.Schema<Promotion> = Schema.Struct({
  mapping: MappingKey,
  version: VersionNumber,
  live: Schema.optional(Schema.Boolean),
})

/** Runs a change to one version in a transaction. Listeners hear of it if it changed anything, and of what went live. */
export const changeVersion = <E, R>(
  event: "promoted" | "rejected" | "rolledBack" | "revoked",
  key: MappingKey,
  change: (row: MappingRow) => Effect.Effect<VersionRow, E, R>,
): Stored<VersionChange, E | NotFound | Forbidden, R | Paths | RouteListeners | EventListeners> =>
  changeRoutes(
    Effect.gen(function* () {
      const before = yield* findMapping(key)
      const { number, status } = yield* change(before)
      const after = yield* findMapping(before.id)
      const version = toVersion(yield* findVersion(after, number), after)
      const mapping = yield* showMapping(after.id)
      const { publicPath, live } = mapping
      const hasMoved = after.liveVersionId !== before.liveVersionId
      if (hasMoved || version.status !== status) {
        yield* emitOnCommit(
          event,
          Effect.map(caller, ({ name }) => ({ publicPath, mapping, version, actor: name })),
        )
      }
      if (hasMoved && live !== null) yield* emitOnCommit("published", Effect.succeed({ publicPath, version: live }))
      return { version, mapping }
    }),
  )

const planRollback = (
  row: MappingRow,
  from: number | undefined,
): Stored<{ live: VersionRow; target: VersionRow }, Conflict> =>
  Effect.gen(function* () {
    const live = (yield* liveVersions([row])).get(row.id)
    const refuse = (why: string): Conflict =>
      new Conflict({ message: `${row.publicPath} can't be rolled back: ${why}` })
    if (live === undefined) return yield* refuse("no version is live.")
    if (from !== undefined && from !== live.number) {
      return yield* refuse(`version ${live.number} is live now, not ${from}. Check its history.`)
    }
    const target = yield* liveBefore(row)
    if (target !== undefined) return { live, target }
    return yield* refuse(
      `there is no version that was live before ${live.number} and can be again. Promote one, or make the mapping inactive.`,
    )
  })

/** Withdraws the live version, and serves the one that was live before it. */
export const rollBack = ({
  mapping,
  from,
}: Rollback): Stored<VersionChange, OperationError, ScriptStore | Paths | RouteListeners | EventListeners> =>
  Effect.gen(function* () {
    // Never trade a script that is served for one that can't be.
    const planned = yield* planRollback(yield* findMapping(mapping), from)
    yield* readObject(planned.target.sha256)
    return yield* changeVersion("rolledBack", mapping, (row) =>
      Effect.gen(function* () {
        const { live, target } = yield* planRollback(row, planned.live.number)
        // Its other forms go with it, unless it is only the form that is being undone.
        const twins = yield* twinsOf(row, live)
        const withdrawn = twins.some(({ id }) => id === target.id) ? [live] : twins
        yield* Effect.forEach(withdrawn, (version) => setStatus(row, version, ["published"], "withdrawn"))
        yield* pointAt(row, target)
        yield* audit("version.rollback", row.publicPath, `withdrew version ${live.number}; ${target.number} is live`)
        return live
      }),
    )
  })

/** Makes a version live, whether it is held, rejected, withdrawn or just older. It stays until the file in Git changes. */
export const promote = ({
  mapping,
  version: number,
  live = true,
}: Promotion): Stored<VersionChange, OperationError, ScriptStore | Paths | RouteListeners | EventListeners> =>
  Effect.gen(function* () {
    const find = (row: MappingRow): Stored<VersionRow, NotFound | Conflict> =>
      Effect.tap(findVersion(row, number), requireBytes)
    yield* readObject((yield* find(yield* findMapping(mapping))).sha256)
    return yield* changeVersion("promoted", mapping, (row) =>
      Effect.gen(function* () {
        const version = yield* find(row)
        const goesLive = live && version.id !== row.liveVersionId
        if (!goesLive && version.status === "published") return version
        const address = (yield* revocationsAt(yield* addressesOf(row)))(version)
        if (address !== undefined) {
          yield* new Conflict({ message: `Version ${number} is a script that was revoked at ${address}.` })
        }
        if (!isServed(version) && lacksSigner(row.signers, version.signed)) {
          const message = `Version ${number} is not known to be signed by one of the mapping's signers. Sign it, then sync or publish it again.`
          yield* new Conflict({ message })
        }
        yield* release(row, version)
        if (goesLive) yield* makeLive(row, version)
        yield* audit("version.promote", row.publicPath, `version ${number} is ${goesLive ? "live" : "published"}`)
        return version
      }),
    )
  })

/** Turns a held version down. No later sync holds or publishes the same bytes. */
export const reject = ({
  mapping,
  version: number,
}: VersionKey): Stored<VersionChange, NotFound | Conflict | Forbidden, Paths | RouteListeners | EventListeners> =>
  changeVersion("rejected", mapping, (row) =>
    Effect.gen(function* () {
      const version = yield* findVersion(row, number)
      if (version.status !== "held") {
        const hint = version.status === "published" ? " To take it back, roll it back or revoke it." : ""
        return yield* new Conflict({ message: `Version ${number} is ${version.status}, not held.${hint}` })
      }
      yield* setStatus(row, version, ["held"], "rejected")
      yield* audit("version.reject", row.publicPath, `version ${number}`)
      return version
    }),
  )
