import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Context from "effect/Context"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { HostUser } from "./host-user.js"
import { isBodyRebuilt } from "./parsed-body.js"
import { clientAddress, type TrustsProxy } from "./proxies.js"
import type { SignInMethods } from "./sign-in-methods.js"
import { isWebRequest } from "./web-request.js"

/** How the server is reached, and what its host knows of one request. */
export interface Site {
  /** The address shown in commands, without a final `/`. It never decides who can sign in. */
  readonly publicUrl: string | undefined
  /** The path that the routes are mounted under: empty, or like `/get`. Requests arrive without it. */
  readonly prefix: string
  readonly trustsProxy: TrustsProxy
  /** Whether the routes are part of someone else's server. */
  readonly isMounted: boolean
  /** The host's sign-in page, where it stands in for ours. */
  readonly signInUrl: string | undefined
  readonly signIn: SignInMethods
  /** The request as the host's framework has it. */
  readonly hostRequest: object
  readonly hostUser: HostUser
}

/** A request as its sender sees it, once trusted proxies have been looked through. */
export class Visit extends Context.Tag("@get-installer/Visit")<
  Visit,
  {
    /** The client's address; for IPv6, its /64 network. */
    readonly address: string
    readonly isHttps: boolean
    /** The host and port that the client asked for. */
    readonly host: string
    /** Goes before every link and redirect. */
    readonly prefix: string
    /** Where scripts are served, for commands and absolute links. */
    readonly publicUrl: string
    /** False when `publicUrl` is only worked out from this request. */
    readonly isPublicUrlSet: boolean
    /** In someone else's server, nothing prints a set-up link. */
    readonly isMounted: boolean
    readonly signInUrl: Site["signInUrl"]
    readonly signIn: SignInMethods
    readonly hostUser: HostUser
    /** Whether the body is made anew from what the host's parser left, and so may not be the bytes that were sent. */
    readonly isBodyRebuilt: boolean
  }
>() {}

const firstOf = (header: string | undefined): string | undefined => header?.split(",", 1)[0]?.trim() || undefined

const asHost = (text: string | undefined): string | undefined =>
  text !== undefined && /^([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?$/i.test(text) ? text.toLowerCase() : undefined

const arrivedOverTls = ({ source }: HttpServerRequest): boolean =>
  isWebRequest(source)
    ? source.url.startsWith("https:")
    : Predicate.hasProperty(source, "socket") && Predicate.hasProperty(source.socket, "encrypted")

/** Works out who sent a request, and to which address. */
export const visitOf = (
  request: HttpServerRequest,
  { publicUrl, prefix, trustsProxy, isMounted, signInUrl, signIn, hostRequest, hostUser }: Site,
): Visit["Type"] => {
  const peer = Option.getOrElse(request.remoteAddress, () => "unknown")
  const forwarded = (name: string): string | undefined =>
    trustsProxy(peer) ? firstOf(request.headers[`x-forwarded-${name}`]) : undefined
  const isHttps = (forwarded("proto")?.toLowerCase() ?? (arrivedOverTls(request) ? "https" : "http")) === "https"
  const host = asHost(forwarded("host")) ?? asHost(request.headers.host) ?? "localhost"
  return {
    address: clientAddress(peer, request.headers["x-forwarded-for"], trustsProxy),
    isHttps,
    host,
    prefix,
    publicUrl: publicUrl ?? `${isHttps ? "https" : "http"}://${host}${prefix}`,
    isPublicUrlSet: publicUrl !== undefined,
    isMounted,
    signInUrl,
    signIn,
    hostUser,
    isBodyRebuilt: isBodyRebuilt(request, hostRequest),
  }
}
