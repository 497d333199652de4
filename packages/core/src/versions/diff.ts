import { isUtf8 } from "node:buffer"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type Conflict, NotFound } from "../domain/errors.js"
import { described } from "../domain/input.js"
import type { Paths } from "../domain/paths/service.js"
import { commitPage } from "../domain/repositories/commit-page.js"
import { Version } from "../domain/version.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import { findMapping, liveVersions } from "../records/mappings/find.js"
import { MappingKey, type MappingRow } from "../records/mappings/mapping.js"
import type { OperationError } from "../records/operation.js"
import type { Stored } from "../records/tables/table.js"
import { liveBefore } from "../records/versions/status.js"
import { hasBytes, toVersion, type VersionRow, versions } from "../records/versions/version.js"
import { readObject } from "../scripts/objects.js"
import { findVersion, requireBytes, VersionNumber } from "./history.js"

/**
 * The input of `diff`. With only `from`, that version is compared with the live one. With only `to`, the diff shows what
 * that version changed, or would change if it is held. With neither, `to` is the newest held version, or else the live one.
 */
export interface DiffQuery {
  readonly mapping: MappingKey
  readonly from?: number | undefined
  readonly to?: number | undefined
}

export const DiffQuery: Schema.Schema<DiffQuery> = Schema.Struct({
  mapping: MappingKey,
  from: described(VersionNumber, "The older version."),
  to: described(VersionNumber, "The newer version."),
})

/** A run of changed lines with those around it, as in a unified diff. */
export interface DiffHunk {
  readonly oldStart: number
  readonly oldLines: number
  readonly newStart: number
  readonly newLines: number
  /** Each begins with a space, `+`, `-`, or `\` for "no newline at end of file". They may hold control characters. */
  readonly lines: ReadonlyArray<string>
}

/** How two versions differ. */
export interface Diff {
  /** The page of the commit of `to` at its Git host, if it came from one. */
  readonly commitUrl?: string | undefined
  /** Null when there is nothing to compare `to` with, so that all of it is new. */
  readonly from: Version | null
  readonly to: Version
  readonly hunks: ReadonlyArray<DiffHunk>
  /** What differs and is not in the hunks; null when they show everything. */
  readonly omitted: string | null
}

const { Int } = Schema

export const Diff: Schema.Schema<Diff> = Schema.Struct({
  from: Schema.NullOr(Version),
  to: Version,
  hunks: Schema.Array(
    Schema.Struct({ oldStart: Int, oldLines: Int, newStart: Int, newLines: Int, lines: Schema.Array(Schema.String) }),
  ),
  omitted: Schema.NullOr(Schema.String),
  commitUrl: Schema.optional(Schema.String),
}).annotations({ identifier: "Diff" })

const baseOf = (row: MappingRow, to: VersionRow, live: VersionRow | undefined): Stored<VersionRow | undefined> =>
  Effect.gen(function* () {
    if (to.status === "held" || to.status === "rejected") return live
    const before = to.id === live?.id ? yield* liveBefore(row) : undefined
    const all = yield* versions.all({ mappingId: row.id }, "-number")
    const wasOut = (other: VersionRow): boolean => other.status !== "held" && other.status !== "rejected"
    return before ?? all.find((other) => other.number < to.number && hasBytes(other) && wasOut(other))
  })

const bytesOf = (version: VersionRow | undefined): Effect.Effect<Buffer, Conflict | StoreError, ScriptStore> =>
  version === undefined
    ? Effect.succeed(Buffer.alloc(0))
    : Effect.map(Effect.zipRight(requireBytes(version), readObject(version.sha256)), (bytes) => Buffer.from(bytes))

/** The lines before the first one that has a NUL, and the rest. */
const splitPayload = (bytes: Buffer): readonly [Buffer, Buffer] => {
  const end = bytes.includes(0) ? bytes.lastIndexOf("\n", bytes.indexOf(0)) + 1 : bytes.length
  return [bytes.subarray(0, end), bytes.subarray(end)]
}

// The work grows with the square of this.
const maxEditLength = 2000

const wholly = (before: string, after: string): DiffHunk => {
  const linesOf = (text: string): Array<string> => (text === "" ? [] : text.replace(/\n$/, "").split("\n"))
  const [old, fresh] = [linesOf(before), linesOf(after)]
  const lines = [...old.map((line) => `-${line}`), ...fresh.map((line) => `+${line}`)]
  return { oldStart: 1, oldLines: old.length, newStart: 1, newLines: fresh.length, lines }
}

const hunksOf = (before: string, after: string): Effect.Effect<ReadonlyArray<DiffHunk>> =>
  Effect.promise(async () => {
    const { structuredPatch } = await import("diff")
    // With a callback it yields to the event loop between steps.
    return new Promise((resolve) =>
      structuredPatch("", "", before, after, "", "", {
        context: 3,
        maxEditLength,
        callback: (patch) => resolve(patch?.hunks ?? [wholly(before, after)]),
      }),
    )
  })

/** Compares two versions of a mapping. It needs no Git host. */
export const diffVersions = ({ mapping, ...numbers }: DiffQuery): Stored<Diff, OperationError, ScriptStore | Paths> =>
  Effect.gen(function* () {
    const row = yield* findMapping(mapping)
    const live = (yield* liveVersions([row])).get(row.id)
    const named = numbers.from === undefined ? undefined : yield* findVersion(row, numbers.from)
    const held = named ? undefined : yield* versions.first({ mappingId: row.id, status: "held" }, "-number")
    const to = numbers.to === undefined ? (held ?? live) : yield* findVersion(row, numbers.to)
    if (to === undefined) return yield* new NotFound({ message: `${row.publicPath} has no live version to compare.` })
    const from = named ?? (yield* baseOf(row, to, live))

    const [[before, oldPayload], [after, newPayload]] = [
      splitPayload(yield* bytesOf(from)),
      splitPayload(yield* bytesOf(to)),
    ]
    // Latin-1 gives each byte a character of its own, so no difference is lost in decoding.
    const encoding = isUtf8(before) && isUtf8(after) ? "utf8" : "latin1"
    const texts = [before.toString(encoding), after.toString(encoding)] as const
    return {
      from: from === undefined ? null : toVersion(from, row),
      to: toVersion(to, row),
      hunks: from === undefined ? [wholly(...texts)] : yield* hunksOf(...texts),
      omitted: oldPayload.equals(newPayload)
        ? null
        : `The binary part differs, and is not shown: ${oldPayload.length} bytes before, ${newPayload.length} after.`,
      commitUrl: commitPage(to.repositoryUrl, to.commit),
    }
  })
