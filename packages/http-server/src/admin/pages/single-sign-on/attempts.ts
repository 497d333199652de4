import type { Cookie } from "@effect/platform/Cookies"
import { isSameSecret, randomKey } from "@get-installer/core/host"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { dropCookie, signedCookie } from "../../frame/browser/cookies.js"
import type { Call, PageWork } from "../../frame/route.js"

/** Where the provider sends a browser back to. */
export const callbackPath = "/admin/oidc/callback"

/** A sign-in that has gone to the provider. Only its browser keeps it, so any replica can finish it. */
export interface Attempt {
  readonly state: string
  readonly nonce: string
  readonly verifier: string
  readonly redirectUri: string
  readonly endsAt: number
}

const Attempt: Schema.Schema<Attempt> = Schema.Struct({
  state: Schema.String,
  nonce: Schema.String,
  verifier: Schema.String,
  redirectUri: Schema.String,
  endsAt: Schema.Number,
})

const cookie = signedCookie("oidc", Schema.Array(Attempt))
const lifeMs = 15 * 60_000
// One for each of a few tabs.
const maxAttempts = 3

// The browser must come back to the host that has its cookie, so the public URL only tells of TLS that a proxy hides.
const redirectUriOf = ({ visit: { isHttps, host, publicUrl }, url }: Call): string =>
  `${isHttps || `${publicUrl}/`.startsWith(`https://${host}/`) ? "https" : "http"}://${host}${url(callbackPath)}`

const openAttempts = (call: Call): PageWork<ReadonlyArray<Attempt>> =>
  Effect.zipWith(cookie.read(call), Clock.currentTimeMillis, (attempts, time) =>
    (attempts ?? []).filter(({ endsAt }) => endsAt > time),
  )

/** A new attempt, and the cookie that keeps it. */
export const beginAttempt = (call: Call): PageWork<{ readonly attempt: Attempt; readonly kept: Cookie }> =>
  Effect.gen(function* () {
    const attempt = {
      state: randomKey(),
      nonce: randomKey(),
      verifier: randomKey(),
      redirectUri: redirectUriOf(call),
      endsAt: (yield* Clock.currentTimeMillis) + lifeMs,
    }
    return { attempt, kept: yield* cookie.write(call, [attempt, ...(yield* openAttempts(call))].slice(0, maxAttempts)) }
  })

/** The attempt that a callback answers, if this browser began it, and the cookie without it. */
export const takeAttempt = (call: Call): PageWork<{ readonly attempt: Attempt; readonly rest: Cookie } | undefined> =>
  Effect.gen(function* () {
    const attempts = yield* openAttempts(call)
    const attempt = attempts.find(({ state }) => isSameSecret(state, call.query.get("state") ?? ""))
    const others = attempts.filter((other) => other !== attempt)
    return (
      attempt && { attempt, rest: others.length > 0 ? yield* cookie.write(call, others) : dropCookie(call, "oidc") }
    )
  })
