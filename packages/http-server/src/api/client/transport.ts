import type { Readable } from "node:stream"
import { progressListener, type SyncProgress, unheard } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import undici, { type Dispatcher } from "undici"
import { publicUrlHeader } from "../endpoints.js"
import { ErrorBody } from "../error-body.js"
import { ProgressLine, progressType } from "../progress.js"
import { connectionFault, foreignFault, RemoteError, redirectFault } from "./faults.js"

/** Where requests go, and with what. */
export interface Transport {
  readonly url: string
  readonly token: Redacted.Redacted<string>
  readonly dispatcher: Dispatcher
  /** Told the address that the server wants in install commands. */
  readonly onPublicUrl: (publicUrl: string) => void
}

// Only a read has a time-out. A sync of many mappings takes as long as it takes, and the server bounds each one.
const readTimeoutMs = 60_000

const decodeError = Schema.decodeOption(Schema.parseJson(ErrorBody))

const decodeLine = Schema.decodeOption(ProgressLine)

/** Passes a stream's progress on, and gives the answer at its end. */
const readProgress = async (
  body: Readable,
  tell: (progress: SyncProgress) => void,
): Promise<{ readonly status: number; readonly json: string }> => {
  let rest = ""
  for await (const text of body.setEncoding("utf8")) {
    const [first = "", ...others] = String(text).split("\n")
    const lines = [rest + first, ...others]
    rest = lines.pop() ?? ""
    // A newer server may tell of things that this client doesn't know.
    for (const line of lines.flatMap((one) => Option.toArray(decodeLine(one)))) {
      if ("progress" in line) tell(line.progress)
      else return { status: line.status, json: JSON.stringify(line.body) }
    }
  }
  throw new Error("the answer was cut short")
}

/** A request to the API. */
export interface Call {
  readonly method: string
  /** With its query. */
  readonly path: string
  readonly json: unknown
}

/** Gives the body of one of the API's successes. All else, whoever sent it, becomes a `RemoteError`. */
export const send = (
  { url, token, dispatcher, onPublicUrl }: Transport,
  request: Call,
): Effect.Effect<string, RemoteError> =>
  Effect.gen(function* () {
    const changes = request.method !== "GET"
    const target = url + request.path
    const tell = yield* progressListener
    const { status, headers, json } = yield* Effect.tryPromise({
      try: async (signal) => {
        const { statusCode, headers, body } = await undici.request(target, {
          dispatcher,
          signal,
          method: request.method,
          headers: {
            ...(request.json !== undefined && { "content-type": "application/json" }),
            accept: changes && tell !== unheard ? `application/json, ${progressType}` : "application/json",
            authorization: `Bearer ${Redacted.value(token)}`,
            "user-agent": "get-installer",
          },
          body: request.json === undefined ? null : JSON.stringify(request.json),
          headersTimeout: changes ? 0 : readTimeoutMs,
          bodyTimeout: changes && tell !== unheard ? 0 : readTimeoutMs,
        })
        if (headers["content-type"] === progressType) return { headers, ...(await readProgress(body, tell)) }
        const isJson = /^application\/json\b/i.test(String(headers["content-type"]))
        if (!isJson) body.on("error", () => undefined).destroy()
        return { status: statusCode, headers, json: isJson ? await body.text() : undefined }
      },
      catch: (error) => connectionFault(url, error, changes),
    })
    const { location, [publicUrlHeader]: publicUrl } = headers
    if (status >= 300 && status < 400 && typeof location === "string") {
      return yield* redirectFault(url, URL.canParse(location, target) ? new URL(location, target) : undefined)
    }
    if (json !== undefined && (status === 200 || status === 201)) {
      if (typeof publicUrl === "string" && /^https?:\/\//.test(publicUrl)) onPublicUrl(publicUrl)
      return json
    }
    return yield* Option.match(decodeError(json ?? ""), {
      onNone: () => foreignFault(url, status, changes),
      // Our own routes exist, so a server that lacks one is older than this client.
      onSome: ({ error }) =>
        error.code === "unknown_route" || error.code === "method_not_allowed"
          ? new RemoteError({ code: error.code, message: `${url} does not have this operation. Update the server.` })
          : new RemoteError(error),
    })
  })
