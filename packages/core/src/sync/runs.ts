import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../domain/errors.js"
import { type Page, type PageRequest, pageFields } from "../domain/page.js"
import type { Paths } from "../domain/paths/service.js"
import { findMapping } from "../records/mappings/find.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { runs, type SyncRun } from "../records/versions/run.js"

/** The input of `runs`. */
export interface RunQuery extends PageRequest {
  readonly mapping: MappingKey
}

export const RunQuery: Schema.Schema<RunQuery> = Schema.Struct({ mapping: MappingKey, ...pageFields })

/** A mapping's sync runs, newest first. */
export const listRuns = ({ mapping, ...request }: RunQuery): Stored<Page<SyncRun>, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const { id } = yield* findMapping(mapping)
    const { items, total } = yield* runs.page({ mappingId: id }, "-id", request)
    return { items: items.map(({ mappingId: _, ...run }) => run), total }
  })
