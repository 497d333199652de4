import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { findMapping, liveVersions } from "../mappings/find.js"
import type { MappingKey } from "../mappings/mapping.js"
import { NotFound } from "../operations/errors.js"
import { readObject } from "../scripts/objects.js"
import type { Work } from "../work.js"
import { toVersion, Version } from "./version.js"

/** A version with its bytes. */
export interface ScriptContent {
  readonly version: Version
  readonly bytes: Uint8Array
}

/** In JSON the bytes are Base64, since a script need not be UTF-8. */
export const ScriptContent: Schema.Schema<ScriptContent, { readonly version: Version; readonly bytes: string }> =
  Schema.Struct({ version: Version, bytes: Schema.Uint8ArrayFromBase64 }).annotations({ identifier: "ScriptContent" })

/** A mapping's live script, checked against its hash. */
export const readScript = (key: MappingKey): Work<ScriptContent> =>
  Effect.gen(function* () {
    const row = yield* findMapping(key)
    const live = (yield* liveVersions([row])).get(row.id)
    if (live === undefined) return yield* new NotFound({ message: `${row.publicPath} has no version yet. Sync it.` })
    return { version: toVersion(live), bytes: yield* readObject(live.sha256) }
  })
