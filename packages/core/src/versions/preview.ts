import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { parseDuration } from "../domain/duration.js"
import { Conflict, InvalidInput } from "../domain/errors.js"
import { hasEnded } from "../domain/options/until.js"
import { pinnedPath } from "../domain/paths/command.js"
import type { Paths } from "../domain/paths/service.js"
import { isoTime } from "../domain/time.js"
import { audit } from "../records/audit.js"
import { findMapping } from "../records/mappings/find.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { OperationError } from "../records/operation.js"
import { type Stored, transaction } from "../records/tables/table.js"
import { previewPin } from "../records/versions/preview-pin.js"
import { findVersion, type VersionKey, VersionNumber } from "./history.js"

/** The input of `preview`. */
export interface PreviewRequest extends VersionKey {
  /** How long the link works, at most `7d`. Default: `1h`. */
  readonly expires?: string | undefined
}

export const PreviewRequest: Schema.Schema<PreviewRequest> = Schema.Struct({
  mapping: MappingKey,
  version: VersionNumber,
  expires: Schema.optional(Schema.String),
})

/** A link to a held version. Whoever has it (for a private mapping, with a token) can download the script, until it expires or the version is decided on. */
export interface Preview {
  /** Goes after the server's address, like a public path. */
  readonly path: string
  readonly expiresAt: string
}

export const Preview: Schema.Schema<Preview> = Schema.Struct({
  path: Schema.String,
  expiresAt: Schema.String,
}).annotations({ identifier: "Preview" })

const longestMs = 7 * 86_400_000

/** Makes a link to a held version. The link carries its own proof, and only its making is recorded. */
export const preview = ({
  mapping,
  version: number,
  expires = "1h",
}: PreviewRequest): Stored<Preview, OperationError, Paths> =>
  Effect.gen(function* () {
    const lifeMs = parseDuration(expires)
    if (lifeMs === undefined || lifeMs > longestMs) {
      const message = "The expiry must be a length of time such as 30m or 12h, and at most 7d."
      return yield* new InvalidInput({ field: "expires", message })
    }
    const row = yield* findMapping(mapping)
    const version = yield* findVersion(row, number)
    if (version.status !== "held") {
      return yield* new Conflict({ message: `Version ${number} is ${version.status}. Only a held one has a preview.` })
    }
    if (!row.active) {
      return yield* new Conflict({ message: `${row.publicPath} is inactive, so no link to it works. Make it active.` })
    }
    if (hasEnded(row, yield* Clock.currentTimeMillis)) {
      return yield* new Conflict({
        message: `${row.publicPath} has ended, so no link to it works. Change its --until.`,
      })
    }
    const until = Math.ceil(((yield* Clock.currentTimeMillis) + lifeMs) / 1000)
    const expiresAt = isoTime(until * 1000)
    yield* transaction(audit("version.preview", row.publicPath, `version ${number}, until ${expiresAt}`))
    return { path: pinnedPath(row.publicPath, previewPin(version, until)), expiresAt }
  })
