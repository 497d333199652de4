import * as Cookies from "@effect/platform/Cookies"
import type { OperationError } from "@get-installer/core"
import { Access, isSameSecret } from "@get-installer/core/host"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Visit } from "../../../http/visit.js"

/** The sender of a request, and the cookies that it sent. */
export interface Browser {
  readonly visit: Visit["Type"]
  readonly cookies: Readonly<Record<string, string | undefined>>
}

type CookieName = "session" | "device" | "csrf" | "flash" | "draft" | "bounces" | "oidc"

// A page on plain HTTP can't replace a Secure cookie, so under one name a visit over HTTPS would block sign-in there.
const fullName = ({ visit }: Browser, name: CookieName): string => `${visit.isHttps ? "__Secure-" : ""}gi_${name}`

/** A cookie's value, if the browser sent one. */
export const readCookie = (browser: Browser, name: CookieName): string | undefined =>
  browser.cookies[fullName(browser, name)] || undefined

/** A cookie that only the admin pages get, and no script can read. */
export const makeCookie = (
  browser: Browser,
  name: CookieName,
  value: string,
  maxAge: Duration.DurationInput,
): Cookies.Cookie =>
  Cookies.unsafeMakeCookie(fullName(browser, name), value, {
    path: `${browser.visit.prefix}/admin`,
    httpOnly: true,
    sameSite: "lax",
    secure: browser.visit.isHttps,
    maxAge,
  })

/** Makes the browser forget a cookie. */
export const dropCookie = (browser: Browser, name: CookieName): Cookies.Cookie => makeCookie(browser, name, "", 0)

/** A value that the browser keeps for an hour, and can read but not change. */
export interface SignedCookie<A> {
  readonly fits: (value: A) => boolean
  readonly write: (browser: Browser, value: A) => Effect.Effect<Cookies.Cookie, OperationError, Access>
  readonly read: (browser: Browser) => Effect.Effect<A | undefined, OperationError, Access>
}

// By default nginx answers 502 when a response's headers pass 4 KiB in all.
const maxPayloadLength = 2400

/** Describes a signed cookie. */
export const signedCookie = <A, I>(name: CookieName, schema: Schema.Schema<A, I>): SignedCookie<A> => {
  const codec = Schema.compose(Schema.StringFromBase64Url, Schema.parseJson(schema))
  const encode = (value: A): string => Schema.encodeSync(codec)(value).replace(/=+$/, "")
  const sign = (payload: string): Effect.Effect<string, OperationError, Access> =>
    Effect.flatMap(Access, (access) => access.sign(`cookie ${name} ${payload}`))
  return {
    // The first test spares a huge form the cost of being encoded.
    fits: (value) => JSON.stringify(value).length <= maxPayloadLength && encode(value).length <= maxPayloadLength,
    write: (browser, value) => {
      const payload = encode(value)
      return Effect.map(sign(payload), (signature) => makeCookie(browser, name, `${payload}.${signature}`, "1 hour"))
    },
    read: (browser) =>
      Effect.gen(function* () {
        const [payload, signature] = readCookie(browser, name)?.split(".") ?? []
        if (!payload || !signature || !isSameSecret(signature, yield* sign(payload))) return undefined
        return Option.getOrUndefined(Schema.decodeOption(codec)(payload))
      }),
  }
}
