import { createHash } from "node:crypto"
import * as Arr from "effect/Array"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../domain/errors.js"
import { describeSystemError } from "../domain/host/system-error.js"
import { hasEnded } from "../domain/options/until.js"
import { scriptUrl } from "../domain/paths/command.js"
import { Settings } from "../domain/settings.js"
import { liveVersions } from "../records/mappings/find.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { versions } from "../records/versions/version.js"
import { isHtml } from "../scripts/prepare.js"
import { plainText } from "../sync/job.js"

/** A public URL that does not give its live version. */
export interface Drift {
  readonly publicPath: string
  readonly url: string
  /** `stale`: another version. `page`: HTML, such as a bot check. `changed`: bytes that were never published. */
  readonly fault: "stale" | "page" | "changed" | "unreachable"
  readonly message: string
}

export const Drift: Schema.Schema<Drift> = Schema.Struct({
  publicPath: Schema.String,
  url: Schema.String,
  fault: Schema.Literal("stale", "page", "changed", "unreachable"),
  message: Schema.String,
})

interface Download {
  readonly response: Response
  readonly sha256: string
  readonly start: string
}

// A CDN keys its cache on these, and a bot check decides by them.
const curlHeaders = { "user-agent": "curl/8.5.0", accept: "*/*", "accept-encoding": "identity" }
const timeoutMs = 30_000

const download = async (url: string, maxBytes: number, signal: AbortSignal): Promise<Download> => {
  const response = await fetch(url, { headers: curlHeaders, signal })
  const hash = createHash("sha256")
  let start = ""
  let size = 0
  for await (const chunk of response.body ?? []) {
    hash.update(chunk)
    if (size < 2048) start += Buffer.from(chunk.subarray(0, 2048)).toString()
    size += chunk.length
    if (size > maxBytes) break
  }
  return { response, sha256: hash.digest("hex"), start }
}

const judge = (
  row: MappingRow,
  { response, sha256, start }: Download,
): Stored<Pick<Drift, "fault" | "message"> | undefined> =>
  Effect.gen(function* () {
    // Read after the download, so that a sync in between is not taken for a stale cache.
    const live = (yield* liveVersions(yield* mappings.all({ id: row.id }))).get(row.id)
    if (live === undefined || (response.ok && sha256 === live.sha256)) return undefined
    if (isHtml(start)) {
      const message = `It gives a web page (HTTP ${response.status}), such as a bot check. Let curl through for this path.`
      return { fault: "page", message }
    }
    if (!response.ok) return { fault: "unreachable", message: `It answers HTTP ${response.status}.` }
    const other = yield* versions.first({ mappingId: row.id, sha256 }, "-number")
    return other === undefined
      ? { fault: "changed", message: "It gives bytes that were never published. Something on the way changes them." }
      : {
          fault: "stale",
          message: `It gives version ${other.number}, and ${live.number} is live. Purge the CDN's copy.`,
        }
  })

const unreachable = ({ error }: { readonly error: unknown }): Pick<Drift, "fault" | "message"> => {
  const cause = error instanceof Error && error.cause !== undefined ? error.cause : error
  return { fault: "unreachable", message: `It can't be fetched: ${plainText(describeSystemError(cause), 200)}.` }
}

/** Fetches each live URL through the public address, as curl would. */
export const findDrift: Stored<
  { readonly fetched: number; readonly drift: ReadonlyArray<Drift> },
  InvalidInput,
  Settings
> = Effect.gen(function* () {
  const { publicUrl, maxScriptBytes } = yield* Settings
  if (publicUrl === undefined) {
    const message = "There is no public address to fetch from. Set PUBLIC_URL, or the installer's publicUrl."
    return yield* new InvalidInput({ field: "public", message })
  }
  const time = yield* Clock.currentTimeMillis
  const rows = (yield* mappings.all({ active: true, private: false }, "publicPath")).filter(
    (row) => row.liveVersionId !== null && !hasEnded(row, time),
  )
  const check = (row: MappingRow): Stored<Option.Option<Drift>> => {
    const url = scriptUrl(publicUrl, row.publicPath)
    return Effect.tryPromise((signal) => download(url, maxScriptBytes, signal)).pipe(
      Effect.timeoutFail({
        duration: timeoutMs,
        onTimeout: () => ({ error: `no whole answer within ${timeoutMs / 1000} s` }),
      }),
      Effect.matchEffect({
        onFailure: (failure) => Effect.succeed(unreachable(failure)),
        onSuccess: (got) => judge(row, got),
      }),
      Effect.map((found) => Option.fromNullable(found && { publicPath: row.publicPath, url, ...found })),
    )
  }
  return { fetched: rows.length, drift: Arr.getSomes(yield* Effect.forEach(rows, check, { concurrency: 8 })) }
})
