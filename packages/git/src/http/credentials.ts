import type { GitRemote } from "@get-installer/core"
import * as Redacted from "effect/Redacted"

type Credentials = NonNullable<GitRemote["credentials"]>

const MAX_QUOTE = 200

const base64 = (text: string): string => Buffer.from(text).toString("base64")

const basicPair = ({ username, token }: Credentials): string => `${username}:${Redacted.value(token)}`

/** The `Authorization` headers that may get a token accepted, the likeliest first. A host's challenge doesn't say which. */
export const authorizations = ({ url, credentials }: GitRemote): Array<string> => {
  if (credentials === undefined) return []
  const token = Redacted.value(credentials.token)
  // The clone address that Bitbucket Cloud offers has the account's name, which its access tokens don't work with.
  const names = new Set([credentials.username, ...(url.startsWith("https://bitbucket.org/") ? ["x-token-auth"] : [])])
  const basic = [...names].map((username) => `Basic ${base64(basicPair({ ...credentials, username }))}`)
  // Bitbucket Data Center takes the tokens of projects and repositories in no other way.
  return /^[!-~]+$/.test(token) ? [...basic, `Bearer ${token}`] : basic
}

const spellings = (credentials: Credentials): Array<string> => {
  const token = Redacted.value(credentials.token)
  const encoded = [basicPair(credentials), `x-token-auth:${token}`, token].flatMap((text) => [
    base64(text),
    base64(text).replace(/=+$/, ""),
    Buffer.from(text).toString("base64url"),
  ])
  return [...encoded, token]
    .flatMap((text) => [
      text,
      encodeURIComponent(text),
      encodeURI(text),
      new URLSearchParams({ "": text }).toString().slice(1),
    ])
    .filter((text) => text !== "")
    .sort((a, b) => b.length - a.length)
}

/** Makes text from a host safe for a message: one short line, with no control characters and no token. */
export const quoteHost = (text: string, credentials: Credentials | undefined): string => {
  const secrets = credentials ? spellings(credentials).map((secret) => secret.replace(/[^\w]/g, "\\$&")) : []
  // Stripping comes first and shortening last, so that neither can put a token together or leave half of one.
  const visible = text.replace(/[\t\r\n]/g, " ").replace(/[\p{Cc}\p{Cf}]/gu, "")
  const redacted = secrets.length === 0 ? visible : visible.replace(new RegExp(secrets.join("|"), "gi"), "[redacted]")
  const line = redacted.replace(/\s+/g, " ").trim()
  return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line
}
