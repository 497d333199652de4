import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { findMapping } from "../mappings/find.js"
import { MappingKey } from "../mappings/mapping.js"
import { type Page, type PageRequest, pageFields } from "../operations/page.js"
import type { Work } from "../work.js"
import { runs, type SyncRun } from "./run.js"

/** The input of `runs`. */
export interface RunQuery extends PageRequest {
  readonly mapping: MappingKey
}

export const RunQuery: Schema.Schema<RunQuery> = Schema.Struct({ mapping: MappingKey, ...pageFields })

/** A mapping's sync runs, newest first. */
export const listRuns = ({ mapping, ...request }: RunQuery): Work<Page<SyncRun>> =>
  Effect.gen(function* () {
    const { id } = yield* findMapping(mapping)
    const { items, total } = yield* runs.page({ mappingId: id }, "-id", request)
    return { items: items.map(({ mappingId: _, ...run }) => run), total }
  })
