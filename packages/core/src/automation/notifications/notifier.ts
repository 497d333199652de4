import { createHmac, randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { systemErrorCode } from "../../domain/host/system-error.js"
import { digestOf } from "../../domain/keys.js"
import { type NotifyOptions, Settings } from "../../domain/settings.js"
import { afterPauses, isoTime } from "../../domain/time.js"
import type { Catalog } from "../../ports/catalog.js"
import { EventListeners, makeEvents } from "../../records/events.js"
import type { Cipher } from "../../records/secrets/cipher.js"
import { loadSigner } from "../../records/secrets/signer.js"
import { notificationOf, notifiedEvents } from "./message.js"

const maxWaiting = 1000
const retryDelaysMs = [500, 2000, 10_000, 60_000]
const timeoutMs = 10_000
// How long a command, or a server that is stopping, waits for what is unsent.
const graceMs = 5000

interface Fault {
  /** It never holds the address, which is a secret of the chat service's. */
  readonly why: string
  readonly isPassing: boolean
  readonly retryAfterMs?: number
}

const signatures = (
  body: string,
  { secret }: NotifyOptions,
): Effect.Effect<Record<string, string>, Fault, Catalog | Cipher> =>
  secret === undefined
    ? Effect.mapBoth(loadSigner, {
        onFailure: ({ message, _tag }) => ({ why: message, isPassing: _tag === "CatalogError" }),
        onSuccess: ({ sign }) => ({
          "x-get-installer-signature": sign(digestOf(body), "notification").replace(/-----.*|\n/g, ""),
        }),
      })
    : Effect.succeed({
        "x-hub-signature-256": `sha256=${createHmac("sha256", Redacted.value(secret)).update(body).digest("hex")}`,
      })

const post = (body: string, options: NotifyOptions): Effect.Effect<void, Fault, Catalog | Cipher> =>
  Effect.gen(function* () {
    const headers = {
      "content-type": "application/json",
      "user-agent": "get-installer",
      ...(yield* signatures(body, options)),
    }
    const response = yield* Effect.tryPromise({
      try: async (signal) => {
        const answer = await fetch(Redacted.value(options.url), {
          method: "POST",
          headers,
          body,
          signal,
          redirect: "manual",
        })
        await answer.body?.cancel()
        return answer
      },
      catch: (error): Fault => {
        const code = systemErrorCode(error instanceof Error ? error.cause : undefined)
        return { why: `It can't be reached (${code ?? "no connection"}).`, isPassing: true }
      },
    }).pipe(
      Effect.timeoutFail({
        duration: timeoutMs,
        onTimeout: (): Fault => ({ why: "It did not answer.", isPassing: true }),
      }),
    )
    if (response.ok) return
    const retryAfterMs = Math.min(Number(response.headers.get("retry-after")) * 1000 || 0, 60_000)
    const isPassing = response.status === 429 || response.status >= 500
    yield* Effect.fail({ why: `It answered HTTP ${response.status}.`, isPassing, retryAfterMs })
  })

const deliver = (body: string, options: NotifyOptions): Effect.Effect<void, never, Catalog | Cipher> =>
  post(body, options).pipe(
    Effect.retry({ schedule: afterPauses(retryDelaysMs), while: ({ isPassing }) => isPassing }),
    Effect.catchAll(({ why }) => Effect.logWarning(`A notification was not delivered to APP_NOTIFY_URL. ${why}`)),
    Effect.annotateLogs({ part: "notifications" }),
  )

/** Posts this process's events, in order, until the scope closes. No operation waits for it or fails with it. */
export const startNotifier = (
  options: NotifyOptions,
): Effect.Effect<void, never, Catalog | Cipher | Settings | EventListeners | Scope.Scope> =>
  Effect.gen(function* () {
    const { publicUrl } = yield* Settings
    const clock = yield* Effect.clock
    const { on } = makeEvents(yield* EventListeners)
    // Null marks the end.
    const waiting = yield* Queue.sliding<string | null>(maxWaiting)
    for (const event of notifiedEvents) {
      on(event, (about) => {
        const stamp = { id: randomUUID(), at: isoTime(clock.unsafeCurrentTimeMillis()) }
        Effect.runSync(Queue.offer(waiting, JSON.stringify({ ...notificationOf(event, about, publicUrl), ...stamp })))
      })
    }
    const sender = yield* Effect.gen(function* () {
      for (let body = yield* waiting.take; body !== null; body = yield* waiting.take) yield* deliver(body, options)
    }).pipe(Effect.interruptible, Effect.forkScoped)
    yield* Effect.addFinalizer(() =>
      Effect.zipRight(Queue.offer(waiting, null), Fiber.await(sender)).pipe(
        Effect.interruptible,
        Effect.timeout(graceMs),
        Effect.catchAll(() => Effect.logWarning("APP_NOTIFY_URL did not take the last notifications in time.")),
      ),
    )
  })
