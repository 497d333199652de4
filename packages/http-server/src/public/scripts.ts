import type { StoreError } from "@get-installer/core"
import {
  type CountDownload,
  type Resolution,
  type Route,
  type Routes,
  withoutSpareSlashes,
} from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberMap from "effect/FiberMap"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import { errorReplies, inLanguageOf } from "../http/error-replies.js"
import type { HostUser } from "../http/host-user.js"
import type { PublicRequest, Reply } from "../http/reply.js"
import type { ThrottledLog } from "../http/throttled-log.js"
import type { Counters } from "../monitoring/counters.js"
import { compress } from "./compress.js"
import { decide, isDownload, type Selection, select } from "./decide.js"
import { MemoryCache } from "./memory-cache.js"
import type { Encoding } from "./negotiation.js"
import { makeGate } from "./private.js"
import { type Representation, represent } from "./representation.js"

/** Answers requests for public paths. A path is given as it was sent, without the query. */
export interface Scripts {
  /** The reply, at once, or undefined when bytes must first be read or compressed. */
  readonly fromMemory: (path: string, request: PublicRequest) => Reply | undefined
  /** The reply, whatever is in memory. */
  readonly reply: (path: string, request: PublicRequest, hostUser: HostUser) => Effect.Effect<Reply>
}

/** An error for whatever would have run the script. An alias with no ending has that of its mapping. */
const harmless = (routes: Routes, path: string, request: PublicRequest, route: Resolution, reply: Reply): Reply => {
  if (reply.status < 400) return reply
  if (typeof route === "object") return inLanguageOf(route.fileName, reply)
  // Spares most unknown paths a second lookup.
  if (path.endsWith(".sh")) return reply
  return inLanguageOf(routes.ownerOf?.(path, request.headers.host) ?? withoutSpareSlashes(path), reply)
}

/** Joins the routes, the memory cache and the decision. Reads that are under way end with the scope. */
export const makeScripts = (
  routes: Routes,
  memoryCacheBytes: number,
  logError: ThrottledLog,
  counters: Counters,
  countDownload: CountDownload,
): Effect.Effect<Scripts, never, Scope.Scope> =>
  Effect.gen(function* () {
    const cache = new MemoryCache(memoryCacheBytes)
    // A script whose three forms can't stay in memory together would be compressed over and over.
    const maxCompressedSize = memoryCacheBytes / 4
    // Half of Node's thread pool stays free for files and DNS.
    const compressors = yield* Effect.makeSemaphore(2)
    const loading = yield* FiberMap.make<string, Uint8Array, StoreError>()
    const fork = yield* FiberMap.runtime(loading)()

    const produce = (route: Route, encoding: Encoding): Effect.Effect<Uint8Array, StoreError> =>
      encoding === "identity"
        ? routes.read(route)
        : Effect.flatMap(load(route, "identity"), (bytes) => compressors.withPermits(1)(compress(bytes, encoding)))

    // The work has a fiber of its own, so a client that hangs up doesn't take it from the others who wait.
    const load = (route: Route, encoding: Encoding): Effect.Effect<Uint8Array, StoreError> =>
      Effect.suspend(() => {
        const cached = cache.get(route, encoding)
        if (cached !== undefined) return Effect.succeed(cached.body)
        const key = `${route.sha256} ${encoding}`
        const keep = (bytes: Uint8Array) => Effect.sync(() => cache.put(route.sha256, encoding, bytes))
        const start = () => fork(key, Effect.tap(produce(route, encoding), keep))
        return Fiber.join(Option.getOrElse(FiberMap.unsafeGet(loading, key), start))
      })

    const answer = (request: PublicRequest, selected: Selection, representation: Representation): Reply => {
      const reply = decide(request, selected, representation)
      if (isDownload(request, selected, reply)) countDownload(selected.route, request.headers["user-agent"])
      return reply
    }

    const fromMemory = (route: Resolution, request: PublicRequest): Reply | undefined => {
      if (typeof route === "object" && route.isPrivate) return undefined
      const selected = select(request, route, maxCompressedSize)
      if ("status" in selected) return selected
      const representation = cache.get(selected.route, selected.encoding)
      if (representation === undefined) return undefined
      counters.cacheHit()
      return answer(request, selected, representation)
    }

    const fromStore = (resolved: Resolution, request: PublicRequest): Effect.Effect<Reply> =>
      Effect.suspend(() => {
        const selected = select(request, resolved, maxCompressedSize)
        if ("status" in selected) return Effect.succeed(selected)
        const { route, encoding } = selected
        if (cache.get(route, encoding) === undefined) counters.cacheMiss()
        else counters.cacheHit()
        return load(route, encoding).pipe(
          Effect.map((body) => answer(request, selected, represent(route, encoding, body))),
          Effect.catchTag("StoreError", ({ message }) =>
            Effect.as(logError(`Cannot serve ${route.fileName}: ${message}`), errorReplies.unavailable),
          ),
        )
      })

    const gate = makeGate(routes, logError)
    return {
      fromMemory: (path, request) => {
        const route = routes.resolve(path, request.headers.host)
        const reply = fromMemory(route, request)
        return reply && harmless(routes, path, request, route, reply)
      },
      reply: (path, request, hostUser) =>
        Effect.suspend(() => {
          const route = routes.resolve(path, request.headers.host)
          const open = fromStore(route, request)
          return Effect.map(typeof route === "object" ? gate(route, request, hostUser, open) : open, (reply) =>
            harmless(routes, path, request, route, reply),
          )
        }),
    }
  })
