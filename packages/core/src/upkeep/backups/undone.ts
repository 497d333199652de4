import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { addressesOf } from "../../records/mappings/aliases.js"
import { type MappingRow, mappings } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"
import { isSameScript } from "../../records/versions/twins.js"
import { hasBytes, type VersionRow, versions } from "../../records/versions/version.js"

/** A decision that kept something from being served, and that the restored backup is too old to know of. */
export interface UndoneDecision {
  /** The mapping's path as it is restored. */
  readonly publicPath: string
  /** `private`, `inactive` and `review` were set on the mapping; the others concern a script. More may be added. */
  readonly decision: "private" | "inactive" | "review" | "rollback" | "reject" | "promote"
  /** The restored version that was rolled back, rejected or promoted over. Null if only Git has it, or for a setting. */
  readonly version: number | null
}

/** A mapping with its versions. */
export interface History {
  readonly row: MappingRow
  readonly versions: ReadonlyArray<VersionRow>
}

/** Every mapping with its versions. */
export const readHistories: Stored<ReadonlyArray<History>> = Effect.gen(function* () {
  const byMapping = Arr.groupBy(yield* versions.all({}, "number"), ({ mappingId }) => String(mappingId))
  return (yield* mappings.all({}, "publicPath")).map((row) => ({ row, versions: byMapping[row.id] ?? [] }))
})

/** A restored mapping, and those that it takes the place of: itself under a later path, or others at its addresses. */
export interface Succession {
  readonly restored: History
  readonly replaced: ReadonlyArray<History>
}

/** Pairs the restored mappings with the former ones. */
export const findSuccessions = (former: ReadonlyArray<History>): Stored<ReadonlyArray<Succession>> =>
  Effect.gen(function* () {
    const identity = ({ id, createdAt }: MappingRow): string => `${id} ${createdAt}`
    const byIdentity = new Map(former.map((history) => [identity(history.row), history]))
    const byPath = new Map(former.map((history) => [history.row.publicPath, history]))
    return yield* Effect.forEach(yield* readHistories, (restored) =>
      Effect.map(addressesOf(restored.row), (addresses) => {
        const found = [byIdentity.get(identity(restored.row)), ...addresses.map(({ path }) => byPath.get(path))]
        return { restored, replaced: [...new Set(found.flatMap((history) => history ?? []))] }
      }),
    )
  })

const decisionAgainst = (
  { row, versions: all }: History,
  version: VersionRow,
): UndoneDecision["decision"] | undefined => {
  const live = all.find(({ id }) => id === row.liveVersionId)
  if (version.sha256 === live?.sha256) return undefined
  if (version.status === "withdrawn") return "rollback"
  if (version.status === "rejected") return "reject"
  return version.status === "published" && version.id === row.syncedVersionId ? "promote" : undefined
}

const undoneIn = (restored: History, former: History): ReadonlyArray<Omit<UndoneDecision, "publicPath">> => {
  const settings = [
    ...(former.row.private && !restored.row.private ? (["private"] as const) : []),
    ...(!former.row.active && restored.row.active ? (["inactive"] as const) : []),
    ...(former.row.review && !restored.row.review ? (["review"] as const) : []),
  ]
  const scripts = former.versions.flatMap((version): ReturnType<typeof undoneIn> => {
    const decision = decisionAgainst(former, version)
    if (decision === undefined) return []
    const twins = restored.versions.filter((other) => isSameScript(other, version))
    if (twins.some((twin) => twin.status === "revoked" || decisionAgainst(restored, twin) === decision)) return []
    const back = twins.find(({ id }) => id === restored.row.liveVersionId) ?? twins.findLast(hasBytes)
    return back !== undefined || version.id === former.row.syncedVersionId
      ? [{ decision, version: back?.number ?? null }]
      : []
  })
  return [...settings.map((decision) => ({ decision, version: null })), ...scripts]
}

/** The decisions of the replaced catalog that the restored one lacks. Revocations are apart from these. */
export const findUndone = (successions: ReadonlyArray<Succession>): ReadonlyArray<UndoneDecision> =>
  successions.flatMap(({ restored, replaced }) =>
    Arr.dedupeWith(
      replaced.flatMap((former) => undoneIn(restored, former)),
      (a, b) => a.decision === b.decision && a.version === b.version,
    ).map((undone) => ({ publicPath: restored.row.publicPath, ...undone })),
  )
