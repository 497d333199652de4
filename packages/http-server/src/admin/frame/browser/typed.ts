import { holdsPrivateKey } from "@get-installer/core/host"
import * as Schema from "effect/Schema"
import { type SignedCookie, signedCookie } from "./cookies.js"
import { csrfField } from "./csrf.js"

/** Is in what `withoutSecrets` gives when it took something out, so that the form can ask for it again. */
export const lostSecretField = "lostSecret"

const isSecret = (name: string): boolean => /password$|^accessToken$/i.test(name)

// A token pasted into the wrong field, as far as its prefix gives it away.
const loneToken = /^\s*(gh[a-z]_|github_pat_|gl[a-z]{2,4}-|gi_)[\w.-]+\s*$/

const plainHost = /^([\w-]+(\.[\w-]+)+|localhost|\[[\da-f:]+\])(:\d+)?([/?#]|$)/i

// Works on the text, since the address that came back is often the one that could not be parsed.
const withoutCredentials = (address: string): string => {
  if (loneToken.test(address)) return ""
  const [, scheme = "", rest = ""] = /^(\s*(?:[a-z+]{1,16}:\/\/)?)(.*)$/is.exec(address) ?? []
  const isBare =
    plainHost.test(rest) || /^\s*ssh:\/\/[\w.-]{1,32}@[^@]*$/.test(address) || /^(git@[^@]*$|\.{0,2}\/)/.test(rest)
  const [, afterUser = ""] = /^[^/]*@(.*)$/s.exec(rest) ?? []
  const kept = isBare ? rest : plainHost.test(afterUser) ? afterUser : rest.slice(rest.lastIndexOf("@") + 1)
  return scheme + kept.replace(/(?<=[?&])\w*token=[^&#]*&?/gi, "").replace(/[?&]$/, "")
}

// A pasted config file is refused when it holds a token, and then comes back.
const withoutTokens = (file: string): string =>
  file
    .replace(/(\b(?:(?:access_?)?token|password)["']?[ \t]{0,80}:[ \t]{0,80})[^\s,}]+/gi, '$1""')
    .replace(/(https?:\/\/)[^/\s]+@/gi, "$1")
    .replace(/[?&](private|access)_token=[^\s&"']*/gi, "")
    .replace(/\b(gh[a-z]_|github_pat_|gl[a-z]{2,4}-|gi_)[\w-]{20,}/g, "")

/** A sent form without its passwords, tokens and private keys: all that may go back to the browser. */
export const withoutSecrets = (form: URLSearchParams): URLSearchParams => {
  const kept = new Map<string, string>()
  for (const [name, value] of form) {
    if (name === csrfField) continue
    const safe =
      isSecret(name) || holdsPrivateKey(value)
        ? ""
        : name === "repositoryUrl"
          ? withoutCredentials(value)
          : name === "file"
            ? withoutTokens(value)
            : value
    kept.set(name, safe)
    if (safe !== value) kept.set(lostSecretField, "1")
  }
  return new URLSearchParams(kept)
}

/** Keeps a form that was sent after its session had ended, until the person has signed in again. */
export const draft: SignedCookie<{ readonly path: string; readonly typed: string }> = signedCookie(
  "draft",
  Schema.Struct({ path: Schema.String, typed: Schema.String }),
)

/** A text field's value; undefined when it is blank. */
export const given = (form: URLSearchParams, name: string): string | undefined => form.get(name)?.trim() || undefined

/** Whether a checkbox was ticked. */
export const ticked = (form: URLSearchParams, name: string): boolean =>
  !["0", "false", "off"].includes(given(form, name) ?? "off")
