import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { OperationError } from "@get-installer/core"
import { Access } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { mountBeforeParser } from "../http/parsed-body.js"
import type { Refusal } from "../http/refusal.js"
import type { Section, SectionServices } from "../http/section.js"
import { statusOf } from "../http/statuses.js"
import { pathOf } from "../http/target.js"
import { makeThrottledLog } from "../http/throttled-log.js"
import { Visit } from "../http/visit.js"
import { isUnsignedTest, type Sender, senderOf } from "./providers.js"

type Response = HttpServerResponse.HttpServerResponse

// GitHub sends up to 25 MB. This is enough in either meaning of the unit.
const maxBodyBytes = 25 * 1024 * 1024

const json = (status: number, body: object, headers: Readonly<Record<string, string>> = {}): Response =>
  HttpServerResponse.unsafeJson(body, {
    status,
    headers: { "cache-control": "no-store", "x-content-type-options": "nosniff", ...headers },
  })

// One answer for all three, so that it does not tell which webhooks exist.
const unproven: Refusal = {
  status: 401,
  code: "unauthenticated",
  message:
    'The webhook is unknown, or the proof is missing or wrong. Enter the URL and secret that "webhook PATH" gives.',
}

const spoilt: Refusal = {
  status: 400,
  code: "invalid_input",
  message: `The signature can't be checked, since the application parsed the body first and its bytes are lost. ${mountBeforeParser}`,
}

// A body that was rebuilt to the length that was sent is most likely the same, so the secret is the first suspect.
const perhapsSpoilt: Refusal = {
  ...unproven,
  message: `${unproven.message} If they are right, the cause is that the application parsed the body first. ${mountBeforeParser}`,
}

const onlyPost: Refusal = { status: 405, code: "method_not_allowed", message: "A webhook takes only POST." }

const refuse = ({ status, code, message }: Refusal): Effect.Effect<Response> =>
  Effect.succeed(json(status, { error: { code, message } }, status === onlyPost.status ? { allow: "POST" } : {}))

const tested = {
  outcome: "ignored",
  summary: "The URL is right. This test has no signature, so the secret was not checked.",
}

/** What a request says before its body. An unsigned test has no sender. */
interface Head {
  readonly webhookId: string
  readonly sender: Sender | undefined
}

const readHead = (request: HttpServerRequest): Effect.Effect<Head, Refusal> => {
  if (request.method !== "POST") return Effect.fail(onlyPost)
  const webhookId = /^\/hooks\/([\da-f]{32})\/?$/.exec(pathOf(request.url))?.[1]
  if (webhookId && isUnsignedTest(request.headers)) return Effect.succeed({ webhookId, sender: undefined })
  const sender = senderOf(request.headers)
  return webhookId && sender ? Effect.succeed({ webhookId, sender }) : Effect.fail(unproven)
}

/** The webhooks of Git hosts. */
export const makeSection: Effect.Effect<Section, never, SectionServices> = Effect.gen(function* () {
  const { jobs } = yield* Access
  const logError = makeThrottledLog()

  const explain = ({ code, message }: OperationError): Effect.Effect<never, Refusal> =>
    code === "unauthenticated"
      ? Effect.fail(unproven)
      : Effect.zipRight(
          logError(`A webhook's delivery was not stored. ${message}`),
          Effect.fail({
            status: statusOf[code],
            code,
            message: "The delivery was not stored. The server's log has the cause. Send it again later.",
          }),
        )

  const requireWebhook = (id: string): Effect.Effect<void, Refusal> =>
    Effect.flatMap(Effect.catchAll(jobs.hasWebhook(id), explain), (exists) =>
      exists ? Effect.void : Effect.fail(unproven),
    )

  // Only someone who knows a webhook's URL can make the server hold a large body.
  const screen = (request: HttpServerRequest): Effect.Effect<void, Refusal> =>
    Effect.gen(function* () {
      // That is refused unread anyway, and with the better reason.
      if (request.method === "POST" && Number(request.headers["content-length"]) > maxBodyBytes) return
      yield* requireWebhook((yield* readHead(request)).webhookId)
    })

  const accept = Effect.gen(function* () {
    const request = yield* HttpServerRequest
    const { webhookId, sender } = yield* readHead(request)
    if (sender === undefined) return yield* Effect.as(requireWebhook(webhookId), json(200, tested))
    const body = Buffer.from(yield* Effect.orDie(request.arrayBuffer))
    const stored = jobs.receive({
      ...sender,
      webhookId,
      proves: (secret) => Effect.promise(() => sender.knows(Redacted.value(secret), body)),
    })
    const isInDoubt = sender.signsBody && (yield* Visit).isBodyRebuilt
    const refusal = (error: OperationError): Effect.Effect<never, Refusal> => {
      if (!isInDoubt || error.code !== "unauthenticated") return explain(error)
      return body.length === Number(request.headers["content-length"])
        ? Effect.fail(perhapsSpoilt)
        : Effect.zipRight(logError(`A webhook's delivery was refused. ${spoilt.message}`), Effect.fail(spoilt))
    }
    // A host that tires of waiting hangs up, and most never send again.
    return json(202, yield* Effect.catchAll(Effect.uninterruptible(stored), refusal))
  })

  return { httpApp: Effect.catchAll(accept, refuse), refuse, screen, maxBodyBytes }
})
