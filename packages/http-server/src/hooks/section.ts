import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { OperationError } from "@get-installer/core"
import { Access } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { pathOf } from "../public/target.js"
import type { Refusal, Section } from "../section.js"
import type { SectionServices } from "../sections.js"
import { statusOf } from "../statuses.js"
import { makeThrottledLog } from "../throttled-log.js"
import { senderOf } from "./providers.js"

type Response = HttpServerResponse.HttpServerResponse

// The most that GitHub sends.
const maxBodyBytes = 25 * 1024 * 1024

const json = (status: number, body: object, headers: Readonly<Record<string, string>> = {}): Response =>
  HttpServerResponse.unsafeJson(body, {
    status,
    headers: { "cache-control": "no-store", "x-content-type-options": "nosniff", ...headers },
  })

const refusal = ({ status, code, message }: Refusal, headers?: Readonly<Record<string, string>>): Response =>
  json(status, { error: { code, message } }, headers)

// One answer for all three, so that it does not tell which webhooks exist.
const unproven = refusal({
  status: 401,
  code: "unauthenticated",
  message:
    'The webhook is unknown, or the proof is missing or wrong. Enter the URL and secret that "webhook PATH" gives.',
})

const onlyPost = refusal(
  { status: 405, code: "method_not_allowed", message: "A webhook takes only POST." },
  { allow: "POST" },
)

/** The webhooks of Git hosts. */
export const makeSection: Effect.Effect<Section, never, SectionServices> = Effect.gen(function* () {
  const { jobs } = yield* Access
  const logError = makeThrottledLog()

  const explain = ({ code, message }: OperationError): Effect.Effect<Response> =>
    code === "unauthenticated"
      ? Effect.succeed(unproven)
      : Effect.as(
          logError(`A webhook's delivery was not stored. ${message}`),
          refusal({
            status: statusOf[code],
            code,
            message: "The delivery was not stored. The server's log has the cause. Send it again later.",
          }),
        )

  const httpApp = Effect.gen(function* () {
    const request = yield* HttpServerRequest
    if (request.method !== "POST") return onlyPost
    const webhookId = /^\/hooks\/([\da-f]{32})\/?$/.exec(pathOf(request.url))?.[1]
    const sender = senderOf(request.headers)
    if (webhookId === undefined || sender === undefined) return unproven
    const proves = (secret: Redacted.Redacted<string>): Effect.Effect<boolean> =>
      Effect.flatMap(Effect.orDie(request.arrayBuffer), (body) =>
        Effect.promise(() => sender.knows(Redacted.value(secret), Buffer.from(body))),
      )
    // A host that tires of waiting hangs up, and most never send again.
    const delivery = yield* Effect.uninterruptible(jobs.receive({ ...sender, webhookId, proves }))
    return json(202, delivery)
  })

  return { httpApp: Effect.catchAll(httpApp, explain), refuse: (why) => Effect.succeed(refusal(why)), maxBodyBytes }
})
