import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { NotFound } from "../domain/errors.js"
import type { Paths } from "../domain/paths/service.js"
import { Version } from "../domain/version.js"
import type { ScriptStore } from "../ports/script-store.js"
import { findMapping, liveVersions } from "../records/mappings/find.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { OperationError } from "../records/operation.js"
import type { Stored } from "../records/tables/table.js"
import { toVersion } from "../records/versions/version.js"
import { readObject } from "../scripts/objects.js"
import { findVersion, requireBytes, VersionKey } from "./history.js"

/** A version with its bytes. */
export interface ScriptContent {
  readonly version: Version
  readonly bytes: Uint8Array
}

/** In JSON the bytes are Base64, since a script need not be UTF-8. */
export const ScriptContent: Schema.Schema<ScriptContent, { readonly version: Version; readonly bytes: string }> =
  Schema.Struct({ version: Version, bytes: Schema.Uint8ArrayFromBase64 }).annotations({ identifier: "ScriptContent" })

/** A mapping, which stands for its live version, or one version. */
export const ScriptKey: Schema.Schema<MappingKey | VersionKey> = Schema.Union(MappingKey, VersionKey)

/** A version's script, checked against its hash. */
export const readScript = (key: MappingKey | VersionKey): Stored<ScriptContent, OperationError, ScriptStore | Paths> =>
  Effect.gen(function* () {
    const row = yield* findMapping(typeof key === "object" ? key.mapping : key)
    const version =
      typeof key === "object" ? yield* findVersion(row, key.version) : (yield* liveVersions([row])).get(row.id)
    if (version === undefined) return yield* new NotFound({ message: `${row.publicPath} has no live version.` })
    yield* requireBytes(version)
    return { version: toVersion(version, row), bytes: yield* readObject(version.sha256) }
  })
