import * as Redacted from "effect/Redacted"
import type { GitRemote } from "../../ports/git-source.js"

/** Most hosts take any user name beside a token. These are the ones that their own tokens ask for. */
const usualUsername = (url: string): string =>
  url.startsWith("https://bitbucket.org/") ? "x-token-auth" : "x-access-token"

/** A repository and the credentials to read it with. */
export const remoteOf = (url: string, username: string | null, token: Redacted.Redacted<string> | null): GitRemote => ({
  url,
  credentials: token === null ? undefined : { username: username ?? usualUsername(url), token },
})

/** Takes a remote's token out of text that came from its host, in each form in which it was sent or could be echoed. */
export const redact = (text: string, { credentials }: GitRemote): string => {
  if (credentials === undefined) return text
  const token = Redacted.value(credentials.token)
  const base64 = (plain: string): string => Buffer.from(plain).toString("base64").replace(/=+$/, "")
  return [base64(`${credentials.username}:${token}`), base64(token), encodeURIComponent(token), token].reduce(
    (rest, form) => rest.replaceAll(form, "[redacted]"),
    text,
  )
}
