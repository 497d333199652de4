import { createHmac } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { systemErrorCode } from "../../domain/host/system-error.js"
import { digestOf } from "../../domain/keys.js"
import type { NotifyOptions } from "../../domain/settings.js"
import type { Catalog } from "../../ports/catalog.js"
import type { Cipher } from "../../records/secrets/cipher.js"
import { loadSigner } from "../../records/secrets/signer.js"

const timeoutMs = 10_000

/** Why a message was not taken. */
export interface Fault {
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

/** Signs a message, and posts it once. */
export const post = (body: string, options: NotifyOptions): Effect.Effect<void, Fault, Catalog | Cipher> =>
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
