import type { Cookie } from "@effect/platform/Cookies"
import type { Headers } from "@effect/platform/Headers"
import type { OperationError } from "@get-installer/core"
import { Access, randomKey } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Member } from "../member.js"
import { type Browser, makeCookie, readCookie } from "./cookies.js"

/** The hidden field that every form has. */
export const csrfField = "_csrf"

/** The token that a browser's forms must carry, and the cookies that it rests on. It is the same in every tab. */
export const csrfFor = (
  browser: Browser,
  member: Member | undefined,
): Effect.Effect<{ readonly token: string; readonly cookies: ReadonlyArray<Cookie> }, OperationError, Access> =>
  Effect.gen(function* () {
    const { sign } = yield* Access
    const session = member?.session
    if (session !== undefined) return { token: yield* sign(`csrf session ${Redacted.value(session.key)}`), cookies: [] }
    const known = readCookie(browser, "csrf")
    const nonce = known ?? randomKey()
    const cookies = known === undefined ? [makeCookie(browser, "csrf", nonce, "365 days")] : []
    // With the name in it, someone who plants a cookie still can't work out the token of a host's user.
    const signed = member === undefined ? `visitor ${nonce}` : `user ${JSON.stringify([member.actor.name, nonce])}`
    return { token: yield* sign(`csrf ${signed}`), cookies }
  })

/**
 * Whether the browser says that another site's page sent this, as one on a sibling domain that planted a cookie could.
 * `Origin` and `Host` are left alone: proxies and referrer policies change them.
 */
export const isFromElsewhere = (headers: Headers): boolean =>
  ["cross-site", "same-site"].includes(headers["sec-fetch-site"] ?? "")
