import * as HttpRouter from "@effect/platform/HttpRouter"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { type HttpServerResponse, setHeader } from "@effect/platform/HttpServerResponse"
import { type Access, type CatalogError, type Installer, InvalidInput } from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { errorReplies } from "../http/error-replies.js"
import { askHost, nobody } from "../http/host-user.js"
import { type Place, placeOf, safePrefix } from "../http/place.js"
import { parseTrustedProxies, type TrustsProxy, trustedProxiesRule } from "../http/proxies.js"
import { type PublicRequest, type Reply, toServerResponse } from "../http/reply.js"
import { runSection } from "../http/section.js"
import { signInMethodsOf } from "../http/sign-in-methods.js"
import { makeThrottledLog } from "../http/throttled-log.js"
import { type RouteKind, routeKinds } from "../monitoring/counters.js"
import { healthRouter } from "../monitoring/health.js"
import { makeMetrics } from "../monitoring/metrics.js"
import { requestIdHeader, requestIdOf } from "../monitoring/request-id.js"
import { watchSyncs } from "../monitoring/syncs.js"
import type { Tally } from "../monitoring/tally.js"
import { looksLikeScript, makeClaims, reservedPlaceOf } from "../public/claims.js"
import { answerDomain, domainPath } from "../public/domain.js"
import { isProofPath } from "../public/proof/paths.js"
import { wantsWelcome } from "../public/proof/welcome.js"
import { makeScripts } from "../public/scripts.js"
import type { HostRequest } from "./host-request.js"
import type { CheckedOptions } from "./mount/options.js"
import { onDemand } from "./on-demand.js"
import { makeSections } from "./sections.js"

/** Every route, for any transport: `locate` a request, ask `fromMemory`, and run `answer` when that has no reply. */
export interface App {
  readonly trustsProxy: TrustsProxy
  /** Undefined outside the prefix. `base` is what the host's router has taken off the target. */
  readonly locate: (target: string, base?: string) => Place | undefined
  /** Whether to answer even though there is a host to pass the request on to. */
  readonly claims: (path: string, host: string | undefined) => boolean
  /** Whether a script is published at a path, on every host name. */
  readonly publishes: (path: string) => boolean
  readonly fromMemory: (place: Place | undefined, request: PublicRequest) => Reply | undefined
  readonly answer: (
    place: Place | undefined,
    request: HttpServerRequest,
    host: HostRequest,
  ) => Effect.Effect<HttpServerResponse, never, Scope.Scope>
}

/** What the routes are built from. */
export interface AppOptions extends CheckedOptions {
  /** Whether they are part of someone else's server. */
  readonly isMounted: boolean
  readonly isStopping: () => boolean
  readonly tally: Tally["Type"]
}

const defaultMemoryCacheBytes = 64 * 1024 * 1024

const kindsByPlace: ReadonlyMap<string, RouteKind> = new Map([
  ["/admin", routeKinds.admin],
  ["/api/v1", routeKinds.api],
  ["/hooks", routeKinds.hooks],
  ["/healthz", routeKinds.health],
  ["/readyz", routeKinds.health],
  ["/metrics", routeKinds.metrics],
])

const kindOf = (place: Place | undefined): RouteKind => {
  if (place === undefined) return routeKinds.other
  const reserved = reservedPlaceOf(place.path)
  return reserved === undefined ? routeKinds.script : (kindsByPlace.get(reserved) ?? routeKinds.other)
}

/** Puts the public scripts and the other routes together. Once the scope closes, they answer 503. */
export const makeApp = (
  options: AppOptions,
): Effect.Effect<App, CatalogError | InvalidInput, Installer | Resolver | Access | Scope.Scope> =>
  Effect.gen(function* () {
    const trustsProxy = parseTrustedProxies(options.trustedProxies ?? ["loopback"])
    if (trustsProxy === undefined) {
      const name = options.isMounted ? '"trustedProxies"' : "APP_TRUSTED_PROXIES"
      const message = `The trusted proxies (${name}) must be ${trustedProxiesRule}.`
      return yield* new InvalidInput({ field: "trustedProxies", message })
    }
    const resolver = yield* Resolver
    const site = {
      publicUrl: (options.publicUrl ?? resolver.publicUrl)?.replace(/\/+$/, ""),
      trustsProxy,
      isMounted: options.isMounted,
      signInUrl: options.signInUrl,
      signIn: signInMethodsOf(options),
    }
    const { authenticate } = options
    const prefix = options.prefix?.replace(/\/$/, "") ?? ""
    const routes = yield* resolver.routes
    const logError = makeThrottledLog()
    const sections = yield* makeSections(options)
    const { counters, total } = options.tally
    const metrics = yield* makeMetrics({ routes, total, token: options.metricsToken, logError })
    const cacheBytes = options.memoryCacheBytes ?? defaultMemoryCacheBytes
    const scripts = yield* makeScripts(routes, cacheBytes, logError, counters, yield* resolver.countDownloads)
    const proofs = yield* onDemand(async () =>
      (await import("../public/proof/proofs.js")).makeProofs(routes, resolver.signer, logError),
    )
    const places = new Set([domainPath, ...sections.keys(), ...(options.health ? ["/healthz", "/readyz"] : [])])
    if (options.metrics) places.add("/metrics")
    const notFound = Effect.succeed(toServerResponse(errorReplies.notFound))
    const router = yield* HttpRouter.toHttpApp(healthRouter(routes, options.isStopping))
    const health = Effect.catchTag(router, "RouteNotFound", () => notFound)

    let isClosed = false
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        isClosed = true
      }),
    )

    // For each request, so that the lines carry its id. Someone else's server has the events to log from.
    const watch = watchSyncs(counters, { log: !options.isMounted })

    // In someone else's server, `/` is theirs.
    const isPage = (path: string, request: PublicRequest): boolean =>
      isProofPath(routes, path, request.headers.host) || (!options.isMounted && wantsWelcome(routes, path, request))

    const route: App["answer"] = (place, request, host) => {
      if (isClosed) return Effect.succeed(toServerResponse(errorReplies.unavailable))
      if (place === undefined) return notFound
      const reserved = reservedPlaceOf(place.path)
      const hostUser = authenticate === undefined ? nobody : askHost(() => host.giveTo(authenticate), logError)
      const here = { ...site, prefix: safePrefix(place.prefix), hostRequest: host.own, hostUser }
      if (reserved === undefined) {
        const reply = isPage(place.path, request)
          ? Effect.flatMap(proofs, (answerProof) => answerProof(place.path, request, here))
          : scripts.reply(place.path, request, hostUser)
        return Effect.map(reply, toServerResponse)
      }
      if (!places.has(reserved) || (reserved === "/hooks" && looksLikeScript(place.path))) return notFound
      if (reserved === domainPath) {
        return Effect.succeed(toServerResponse(answerDomain(routes, site.publicUrl, request.method, place.url)))
      }
      if (reserved === "/metrics") return Effect.provideService(metrics, HttpServerRequest, request)
      const section = sections.get(reserved)
      const routed = section
        ? Effect.flatMap(Effect.zipRight(watch, section), (built) => runSection(built, here, logError))
        : health
      return Effect.provideService(routed, HttpServerRequest, request.modify({ url: place.url }))
    }

    // Closing interrupts the reads that open requests wait for.
    const recover = (cause: Cause.Cause<never>): Effect.Effect<HttpServerResponse> =>
      isClosed || Cause.isInterruptedOnly(cause)
        ? Effect.succeed(toServerResponse(errorReplies.unavailable))
        : Effect.as(logError("A request failed unexpectedly.", cause), toServerResponse(errorReplies.defect))

    const answer: App["answer"] = (place, request, host) =>
      Effect.suspend(() => {
        const peer = Option.getOrElse(request.remoteAddress, () => "unknown")
        const requestId = requestIdOf(request.source ?? request, request.headers[requestIdHeader], peer, trustsProxy)
        return Effect.suspend(() => route(place, request, host)).pipe(
          Effect.catchAllCause(recover),
          Effect.map((response) => {
            const bytes = request.method === "HEAD" ? 0 : (response.body.contentLength ?? 0)
            counters.response(kindOf(place), response.status, bytes)
            return setHeader(response, requestIdHeader, requestId)
          }),
          Effect.annotateLogs({ requestId }),
        )
      })

    const counted = (kind: RouteKind, request: PublicRequest, reply: Reply | undefined): Reply | undefined => {
      if (reply !== undefined) counters.reply(kind, request.method, reply)
      return reply
    }

    return {
      trustsProxy,
      locate: (target, base) => placeOf(target, prefix, base),
      claims: makeClaims(routes, places, {
        passUnknownScripts: options.passUnknownScripts ?? false,
        extensions: resolver.extensions ?? [],
      }),
      publishes: (path) => routes.resolve(path) !== undefined,
      fromMemory: (place, request) => {
        if (isClosed) return counted(kindOf(place), request, errorReplies.unavailable)
        if (place === undefined) return counted(routeKinds.other, request, errorReplies.notFound)
        try {
          if (reservedPlaceOf(place.path) !== undefined) return undefined
          const reply = scripts.fromMemory(place.path, request)
          if (reply?.status === 404 && isPage(place.path, request)) return undefined
          return counted(routeKinds.script, request, reply)
        } catch {
          // A throw from a Node listener would end the process. `answer` meets the same fault, logs it and sends 500.
          return undefined
        }
      },
      answer,
    }
  })
