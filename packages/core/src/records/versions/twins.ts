import * as Effect from "effect/Effect"
import type { MappingRow } from "../mappings/mapping.js"
import type { Stored } from "../tables/table.js"
import { origins } from "./origins.js"
import { type VersionRow, versions } from "./version.js"

/** What tells one script from another: its bytes in Git, and its bytes as they are served. */
export type Hashes = Pick<VersionRow, "sha256" | "sourceSha256">

/** Whether two have the same bytes, or are one file in two forms, such as with and without a guard. */
export const isSameScript = (a: Hashes, b: Hashes): boolean =>
  a.sha256 === b.sha256 || a.sourceSha256 === b.sourceSha256

type Located = Pick<VersionRow, "commit" | "repositoryFilePath">

// An upload has no file in Git, and one commit can be built into different scripts.
const placeMarks = ({ commit, repositoryFilePath }: Located): ReadonlyArray<string> =>
  repositoryFilePath === "" ? [] : [`${commit} ${repositoryFilePath}`]

const marksOf = (script: Hashes & Located): ReadonlyArray<string> => [
  `served ${script.sha256}`,
  `source ${script.sourceSha256}`,
  ...placeMarks(script),
]

// Most scripts are new. Counting shows that without reading all of a long history.
const isNew = ({ id: mappingId }: MappingRow, { sha256, sourceSha256, commit }: Hashes & Located): Stored<boolean> =>
  Effect.every(
    [
      () => versions.count({ mappingId, sha256 }),
      () => versions.count({ mappingId, sourceSha256 }),
      () => versions.count({ mappingId, commit }),
      () => origins.count({ mappingId, commit }),
    ],
    (count) => Effect.map(count(), (found) => found === 0),
  )

/**
 * A mapping's versions that are this script in any form, newest first. A decision about one holds for them all, whatever
 * made their bytes differ: an option, a newer repair, or line ends that changed in Git and were converted.
 */
export const twinsOf = (row: MappingRow, script: Hashes & Located): Stored<ReadonlyArray<VersionRow>> =>
  Effect.gen(function* () {
    if (yield* isNew(row, script)) return []
    const all = yield* versions.all({ mappingId: row.id }, "-number")
    const marks = new Map(all.map((version) => [version.id, [...marksOf(version)]]))
    // A version keeps the hash of only its first source. The others that gave its bytes are known by their commits.
    const commits = [script.commit, ...all.map(({ commit }) => commit)]
    for (const origin of yield* origins.among("commit", commits, [
      { test: "equals", column: "mappingId", value: row.id },
    ])) {
      marks.get(origin.versionId ?? 0)?.push(...placeMarks(origin))
    }
    const known = new Set(marksOf(script))
    const others = new Map(marks)
    for (let before = -1; before !== others.size; ) {
      before = others.size
      for (const [id, own] of others) {
        if (!own.some((mark) => known.has(mark))) continue
        for (const mark of own) known.add(mark)
        others.delete(id)
      }
    }
    return all.filter(({ id }) => !others.has(id))
  })
