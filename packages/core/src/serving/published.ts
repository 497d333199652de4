import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { aliases } from "../records/mappings/aliases.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { hasTag, origins } from "../records/versions/origins.js"
import { pins } from "../records/versions/pins.js"
import { signatures } from "../records/versions/signatures.js"
import { versions } from "../records/versions/version.js"
import type { Published } from "./provenance.js"
import { byScript } from "./signatures.js"

const byMapping = <A extends { readonly mappingId: number }>(rows: ReadonlyArray<A>): Record<string, Array<A>> =>
  Arr.groupBy(rows, ({ mappingId }) => String(mappingId))

/** All that decides what some mappings serve, by id. */
export const loadPublished = (ids: ReadonlySet<number>): Stored<ReadonlyMap<number, Published>> =>
  Effect.gen(function* () {
    const rows = new Map((yield* mappings.among("id", ids)).map((row) => [row.id, row]))
    const versionsOf = byMapping([...(yield* versions.among("mappingId", ids))].sort((a, b) => a.number - b.number))
    const originsOf = byMapping(yield* origins.among("mappingId", ids, [hasTag]))
    const pinsOf = byMapping(yield* pins.among("mappingId", ids))
    const aliasesOf = byMapping(yield* aliases.among("mappingId", ids))
    const signaturesOf = byMapping(yield* signatures.among("mappingId", ids))
    const liveOf = (id: number): string | undefined =>
      versionsOf[id]?.find((version) => version.id === rows.get(id)?.liveVersionId)?.sha256
    return new Map(
      [...ids].map((id) => [
        id,
        {
          row: rows.get(id),
          versions: versionsOf[id] ?? [],
          pins: pinsOf[id] ?? [],
          origins: originsOf[id] ?? [],
          aliases: aliasesOf[id] ?? [],
          signatures: byScript(signaturesOf[id] ?? [], liveOf(id)),
        },
      ]),
    )
  })
