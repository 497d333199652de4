import { createHash, generateKeyPairSync, randomUUID, sign } from "node:crypto"
import { once } from "node:events"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import { onTestFinished } from "vitest"

const client = { clientId: "get-installer", clientSecret: "s3cret of+the:client" }
const newKeys = () => generateKeyPairSync("ec", { namedCurve: "P-256" })
const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url")

const credentialsIn = (request, form) => {
  const basic = request.headers.authorization?.replace("Basic ", "")
  if (basic === undefined) return ["client_secret_post", form.get("client_id"), form.get("client_secret")]
  const parts = atob(basic).split(":")
  return ["client_secret_basic", ...parts.map((part) => decodeURIComponent(part.replaceAll("+", " ")))]
}

/**
 * An OpenID Connect provider on loopback, for the answers that Gitea can't be made to give. It ends with the test.
 * `grant(address, claims)` stands for a person's visit to its page, and gives the address that they are sent back to.
 * A test may change `metadata`, and set `intercept(request, response)`, which gives true when it has answered.
 */
export const startProvider = async () => {
  const keys = newKeys()
  const grants = new Map()

  const tokensFor = (request, form) => {
    const [method, id, secret] = credentialsIn(request, form)
    const isClient = id === client.clientId && secret === client.clientSecret
    if (!isClient || !provider.metadata.token_endpoint_auth_methods_supported.includes(method)) {
      return { error: "invalid_client", error_description: `Not known: ${secret}` }
    }
    const grant = grants.get(form.get("code"))
    const challenge = createHash("sha256").update(form.get("code_verifier")).digest("base64url")
    if (!grant || grant.isUsed || grant.asked.code_challenge !== challenge) return { error: "invalid_grant" }
    if (grant.asked.redirect_uri !== form.get("redirect_uri")) return { error: "invalid_grant" }
    grant.isUsed = true
    const iat = Math.floor(Date.now() / 1000)
    const claims = { iss: issuer, aud: id, iat, exp: iat + 600, nonce: grant.asked.nonce, ...grant.claims }
    const signed = `${encode({ alg: "ES256" })}.${encode(claims)}`
    const key = (grant.hasOtherKey ? newKeys() : keys).privateKey
    const signature = sign("sha256", Buffer.from(signed), { key, dsaEncoding: "ieee-p1363" }).toString("base64url")
    return { token_type: "Bearer", access_token: form.get("code"), id_token: `${signed}.${signature}` }
  }

  const answers = {
    "/.well-known/openid-configuration": () => provider.metadata,
    "/keys": () => ({ keys: [keys.publicKey.export({ format: "jwk" })] }),
    "/token": tokensFor,
    "/userinfo": ({ headers }) => {
      const { claims, userinfo } = grants.get(headers.authorization.replace("Bearer ", ""))
      return { sub: claims.sub, ...userinfo }
    },
  }
  const server = createServer(async (request, response) => {
    provider.requests.push(request.url)
    if (provider.intercept?.(request, response)) return
    const answer = answers[request.url](request, new URLSearchParams(await text(request)))
    response.writeHead(answer.error ? 400 : 200, { "content-type": "application/json" }).end(JSON.stringify(answer))
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())

  const issuer = `http://127.0.0.1:${server.address().port}`
  const provider = {
    options: { issuer, ...client },
    requests: [],
    intercept: undefined,
    metadata: {
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      userinfo_endpoint: `${issuer}/userinfo`,
      jwks_uri: `${issuer}/keys`,
      scopes_supported: ["openid", "profile", "groups"],
      id_token_signing_alg_values_supported: ["ES256"],
      token_endpoint_auth_methods_supported: ["client_secret_basic", "client_secret_post"],
    },
    grant: (address, claims, more = {}) => {
      const asked = Object.fromEntries(new URL(address).searchParams)
      const code = randomUUID()
      grants.set(code, { asked, claims, ...more })
      return new URL(`${asked.redirect_uri}?${new URLSearchParams({ code, state: asked.state })}`)
    },
  }
  return provider
}
