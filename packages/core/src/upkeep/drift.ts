import { createHash } from "node:crypto"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type { Drift } from "../domain/drift.js"
import { InvalidInput } from "../domain/errors.js"
import { describeSystemError } from "../domain/host/system-error.js"
import { Settings } from "../domain/settings.js"
import { liveVersions } from "../records/mappings/find.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { versions } from "../records/versions/version.js"
import { isHtml } from "../scripts/prepare.js"
import { plainText } from "../sync/job.js"
import { certificateWarning } from "./certificate.js"
import { type PublicUrl, publicUrls } from "./public-urls.js"

type Finding = Omit<Drift, "publicPath" | "url">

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

const compare = ({ row, pinned }: PublicUrl, { response, sha256, start }: Download): Stored<Finding | undefined> =>
  Effect.gen(function* () {
    // Read after the download, so that a sync in between is not taken for a stale cache.
    const live = (yield* liveVersions(yield* mappings.all({ id: row.id }))).get(row.id)
    if (live === undefined || (response.ok && sha256 === (pinned ?? live.sha256))) return undefined
    if (isHtml(start)) {
      const message = `It gives a web page (HTTP ${response.status}), such as a bot check or a parked domain. Check the DNS record, and let curl through for this path.`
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

const judge = (target: PublicUrl, got: Download): Stored<Finding | undefined> =>
  Effect.map(compare(target, got), (found) => {
    if (!got.response.redirected) return found
    const redirect = `It redirects to ${plainText(got.response.url, 200)}`
    if (found !== undefined) return { ...found, message: `${redirect}. ${found.message}` }
    return { fault: "unreachable", warning: "redirect", message: `${redirect}, so curl without -L gets no script.` }
  })

const unreachable = ({ error }: { readonly error: unknown }): Finding => {
  const cause = error instanceof Error && error.cause !== undefined ? error.cause : error
  return { fault: "unreachable", message: `It can't be fetched: ${plainText(describeSystemError(cause), 200)}.` }
}

const about = ({ row, url }: PublicUrl, found: Finding | undefined): ReadonlyArray<Drift> =>
  found === undefined ? [] : [{ publicPath: row.publicPath, url, ...found }]

const checkCertificate = (target: PublicUrl): Effect.Effect<ReadonlyArray<Drift>> =>
  Effect.map(certificateWarning(new URL(target.url), timeoutMs), (message) =>
    about(target, message === undefined ? undefined : { fault: "unreachable", warning: "certificate", message }),
  )

/** Fetches each live URL and alias as curl would, and looks at each domain's certificate. */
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
  const targets = yield* publicUrls(publicUrl)
  const check = (target: PublicUrl): Stored<ReadonlyArray<Drift>> =>
    Effect.tryPromise((signal) => download(target.url, maxScriptBytes, signal)).pipe(
      Effect.timeoutFail({
        duration: timeoutMs,
        onTimeout: () => ({ error: `no whole answer within ${timeoutMs / 1000} s` }),
      }),
      Effect.matchEffect({
        onFailure: (failure) => Effect.succeed(unreachable(failure)),
        onSuccess: (got) => judge(target, got),
      }),
      Effect.map((found) => about(target, found)),
    )
  const domains = Object.values(Arr.groupBy(targets, ({ url }) => new URL(url).origin))
  const checks = [...targets.map(check), ...domains.map(([first]) => checkCertificate(first))]
  return { fetched: targets.length, drift: (yield* Effect.all(checks, { concurrency: 8 })).flat() }
})
