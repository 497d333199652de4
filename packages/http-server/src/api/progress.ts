import { SyncProgress } from "@get-installer/core/host"
import * as Schema from "effect/Schema"

/** A client that accepts this type gets a sync's progress as it happens, a JSON value on each line. */
export const progressType = "application/x-ndjson"

/** One of those lines. The last has the status and the body that a plain request would have got. */
export const ProgressLine = Schema.parseJson(
  Schema.Union(Schema.Struct({ progress: SyncProgress }), Schema.Struct({ status: Schema.Int, body: Schema.Unknown })),
)
