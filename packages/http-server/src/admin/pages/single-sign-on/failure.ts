import * as Schema from "effect/Schema"
import * as oidc from "openid-client"
import { shortened } from "../../../html/format.js"

const advice: ReadonlyMap<string, string> = new Map([
  ["invalid_client", "Check the client's id and secret."],
  ["unauthorized_client", "Check the client's id and secret. A sign-in that was used before is refused so too."],
  ["invalid_grant", "This sign-in was used before, or has expired."],
  ["access_denied", "Access was denied there."],
])

// Only the code: the description is free text, which may repeat what was sent.
const refusal = (code: string): string =>
  `it answered ${/^[\w.-]{1,64}$/.test(code) ? code : "with an error"}. ${advice.get(code) ?? ""}`.trim()

const isOtherIssuer = Schema.is(
  Schema.Struct({ attribute: Schema.Literal("issuer"), body: Schema.Struct({ issuer: Schema.String }) }),
)

/** Why an exchange with the provider failed, as the rest of a sentence. An error's own fields hold tokens; this has none. */
export const causeOf = (error: unknown): string => {
  if (error instanceof oidc.ResponseBodyError || error instanceof oidc.AuthorizationResponseError) {
    return refusal(error.error)
  }
  if (error instanceof oidc.WWWAuthenticateChallengeError) {
    return refusal(error.cause[0]?.parameters.error ?? "invalid_client")
  }
  if (!(error instanceof Error)) return "the proxy settings can't be used."
  if (error.name === "TimeoutError") return "it did not answer in time."
  const { cause } = error
  if (cause instanceof Response) return `it answered with status ${cause.status}, and not as OpenID Connect asks.`
  // The message of a SyntaxError quotes the answer.
  if (cause instanceof Error && !(cause instanceof SyntaxError)) return causeOf(cause)
  if (isOtherIssuer(cause))
    return `it calls itself ${shortened(cause.body.issuer, 200)}. Give exactly that as the issuer.`
  return `${error.message || ("code" in error ? String(error.code) : error.name)}.`
}
