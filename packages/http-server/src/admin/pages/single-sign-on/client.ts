import type { Person } from "@get-installer/core/host"
import * as Redacted from "effect/Redacted"
import * as oidc from "openid-client"
import { isLoopback, type Provider } from "../../../http/sign-in-methods.js"
import type { Attempt } from "./attempts.js"
import { askProvider, requirePrivateChannel } from "./transport.js"

export { causeOf } from "./failure.js"

const timeoutSeconds = 10
const rememberMs = 60_000

// Many providers don't undo the escapes that Basic authentication needs here, so the form is the first choice.
const authenticateWith =
  (secret: string): oidc.ClientAuth =>
  (server, ...request) => {
    const takesForm = server.token_endpoint_auth_methods_supported?.includes("client_secret_post") ?? true
    return (takesForm ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(secret)(server, ...request)
  }

const discover = ({ url, clientId, clientSecret }: Provider): Promise<oidc.Configuration> =>
  oidc.discovery(url, clientId, undefined, authenticateWith(Redacted.value(clientSecret)), {
    [oidc.customFetch]: askProvider,
    timeout: timeoutSeconds,
    execute: [oidc.enableNonRepudiationChecks, ...(isLoopback(url) ? [oidc.allowInsecureRequests] : [])],
  })

const discovered = new WeakMap<Provider, { readonly at: number; readonly found: Promise<oidc.Configuration> }>()

// Anyone can begin a sign-in, and a flood of them should not reach the provider. A failure is not remembered.
const configurationOf = (provider: Provider): Promise<oidc.Configuration> => {
  const known = discovered.get(provider)
  if (known !== undefined && performance.now() - known.at < rememberMs) return known.found
  const found = discover(provider)
  discovered.set(provider, { at: performance.now(), found })
  found.catch(() => discovered.delete(provider))
  return found
}

// `groups` is no standard scope. Some providers give groups only for it, and others refuse a scope that they don't list.
const scopeOf = ({ scopes_supported: offered }: oidc.ServerMetadata): string =>
  ["openid", ...["profile", "email", "groups"].filter((scope) => offered?.includes(scope) ?? true)].join(" ")

/** The provider's page at which an attempt goes on. */
export const addressFor = async (provider: Provider, attempt: Attempt): Promise<URL> => {
  const configuration = await configurationOf(provider)
  return requirePrivateChannel(
    oidc.buildAuthorizationUrl(configuration, {
      redirect_uri: attempt.redirectUri,
      scope: scopeOf(configuration.serverMetadata()),
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: "S256",
    }),
  )
}

const textsIn = (claim: unknown): ReadonlyArray<string> => [claim].flat().filter((value) => typeof value === "string")

/** Trades the code that a browser brought back for the person that it stands for. */
export const personFor = async (provider: Provider, attempt: Attempt, query: URLSearchParams): Promise<Person> => {
  const configuration = await configurationOf(provider)
  const tokens = await oidc.authorizationCodeGrant(configuration, new URL(`${attempt.redirectUri}?${query}`), {
    expectedState: attempt.state,
    expectedNonce: attempt.nonce,
    pkceCodeVerifier: attempt.verifier,
  })
  const signed = tokens.claims()
  if (signed === undefined) throw new Error("it sent no ID token")
  const isComplete = Boolean(signed.groups && signed.preferred_username)
  const more: Partial<oidc.UserInfoResponse> =
    isComplete || configuration.serverMetadata().userinfo_endpoint === undefined
      ? {}
      : await oidc.fetchUserInfo(configuration, tokens.access_token, signed.sub)
  const claim = (name: string): ReadonlyArray<string> => textsIn(signed[name] ?? more[name])
  return {
    issuer: provider.issuer,
    subject: signed.sub,
    names: ["preferred_username", "email", "name"].flatMap(claim),
    groups: claim("groups"),
  }
}
