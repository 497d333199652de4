import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import type { HttpServerResponse } from "@effect/platform/HttpServerResponse"
import type { Access, Installer } from "@get-installer/core"
import { currentActor, type Resolver } from "@get-installer/core/host"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { withBoundedBody } from "./body.js"
import type { Refusal } from "./refusal.js"
import type { ThrottledLog } from "./throttled-log.js"
import { type Site, Visit, visitOf } from "./visit.js"

/** What a section is built from. Work that must outlive its request is forked into the scope. */
export type SectionServices = Installer | Access | Resolver | Scope.Scope

/** The routes under one reserved folder: the admin pages, the API or the webhooks. */
export interface Section {
  /** Answers every request under the folder. There is no actor until it sets one, and the body is already in memory. */
  readonly httpApp: HttpApp.Default<never, Visit | Scope.Scope>
  /** A refusal in the section's own form: a page, or JSON. */
  readonly refuse: (refusal: Refusal) => Effect.Effect<HttpServerResponse, never, Visit>
  readonly maxBodyBytes: number
  /** The limit for a request that may be over that one. It asks who is calling first, so that no stranger can use it. */
  readonly largerBody?: (request: HttpServerRequest.HttpServerRequest) => Effect.Effect<number, Refusal, Visit>
  /** Turns a request away by its head alone, before its body takes any memory. */
  readonly screen?: (request: HttpServerRequest.HttpServerRequest) => Effect.Effect<void, Refusal>
}

const unexpected: Refusal = {
  status: 500,
  code: "unexpected",
  message: "The server failed unexpectedly. Its log has the cause.",
}

const bodyLimit = (
  { maxBodyBytes, largerBody }: Section,
  request: HttpServerRequest.HttpServerRequest,
): Effect.Effect<number, Refusal, Visit> =>
  largerBody === undefined || request.method !== "POST" || Number(request.headers["content-length"]) <= maxBodyBytes
    ? Effect.succeed(maxBodyBytes)
    : largerBody(request)

/** Runs a section with what holds for all of them: no actor, a bounded body, and no fault shown to the client. */
export const runSection = (section: Section, site: Site, logError: ThrottledLog): HttpApp.Default<never, Scope.Scope> =>
  Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) =>
    Effect.suspend(() => section.screen?.(request) ?? Effect.void).pipe(
      Effect.flatMap(() => bodyLimit(section, request)),
      Effect.flatMap((maxBytes) => withBoundedBody(request, maxBytes, site.hostRequest)),
      Effect.matchEffect({
        onFailure: section.refuse,
        onSuccess: (bounded) => Effect.provideService(section.httpApp, HttpServerRequest.HttpServerRequest, bounded),
      }),
      Effect.catchAllDefect((defect) =>
        Effect.zipRight(logError("A request failed unexpectedly.", Cause.die(defect)), section.refuse(unexpected)),
      ),
      Effect.provideService(Visit, visitOf(request, site)),
      Effect.locally(currentActor, null),
    ),
  )
