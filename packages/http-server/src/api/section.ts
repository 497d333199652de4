import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { Installer } from "@get-installer/core"
import type { AnyOperation, Operations } from "@get-installer/core/host"
import { Access, admit, currentActor, declarations, Resolver } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Schema from "effect/Schema"
import { maxBodyBytes, maxUploadBytes } from "../http/body.js"
import type { Section, SectionServices } from "../http/section.js"
import { toRefusal } from "../http/statuses.js"
import { pathOf } from "../http/target.js"
import { makeThrottledLog } from "../http/throttled-log.js"
import { Visit } from "../http/visit.js"
import { authenticate } from "./authenticate.js"
import { documentFor } from "./document.js"
import { apiFolder, type Endpoint, endpointsAt, publicUrlHeader, successOf } from "./endpoints.js"
import { answer, errorResponse } from "./errors.js"
import { progressType } from "./progress.js"
import { readInput } from "./request.js"
import { withProgress } from "./stream-progress.js"

type Response = HttpServerResponse.HttpServerResponse

const documentPath = `${apiFolder}/openapi.json`

const keepPrivate = HttpServerResponse.setHeaders({ "cache-control": "no-store", "x-content-type-options": "nosniff" })

const noEndpoint = (methods: ReadonlyArray<string>, { prefix }: Visit["Type"]): Response => {
  if (methods.length === 0) {
    const message = `The API has no such route. ${prefix}${documentPath} lists them. Write a / inside a name as %2F.`
    return errorResponse(404, { code: "unknown_route", message })
  }
  const allow = methods.flatMap((method) => (method === "GET" ? [method, "HEAD"] : method)).join(", ")
  return errorResponse(405, { code: "method_not_allowed", message: `This route takes only ${allow}.` }, { allow })
}

/** The JSON API. */
export const makeSection: Effect.Effect<Section, never, SectionServices> = Effect.gen(function* () {
  const access = yield* Access
  const scope = yield* Effect.scope
  const operations: Readonly<Record<keyof Operations, AnyOperation>> = yield* Installer
  const { maxScriptBytes } = yield* Resolver
  const logError = makeThrottledLog()

  const call = (request: HttpServerRequest, endpoint: Endpoint, visit: Visit["Type"]): Effect.Effect<Response> =>
    Effect.gen(function* () {
      const actor = yield* authenticate(access, request, visit, logError)
      const work = operations[endpoint.operation](yield* readInput(request, endpoint)).pipe(
        Effect.map((result) => Schema.encodeSync(endpoint.output)(endpoint.toAnswer(result, visit.publicUrl))),
        Effect.map((json) => HttpServerResponse.unsafeJson(json, { status: successOf(endpoint) })),
        Effect.locally(currentActor, actor),
      )
      if (endpoint.method === "GET") return yield* work
      if (request.headers.accept?.includes(progressType)) return yield* withProgress(answer(work), scope)
      // A change runs to its end even if the client, or a proxy with a short time-out, hangs up.
      return yield* Effect.flatten(Fiber.await(yield* Effect.forkIn(work, scope)))
    }).pipe(answer)

  const httpApp = Effect.gen(function* () {
    const request = yield* HttpServerRequest
    const visit = yield* Visit
    const path = pathOf(request.url)
    const method = request.method === "HEAD" ? "GET" : request.method
    if (path === documentPath) {
      return method === "GET" ? HttpServerResponse.unsafeJson(documentFor(visit.publicUrl)) : noEndpoint(["GET"], visit)
    }
    const candidates = endpointsAt(path)
    const methods = candidates.map((candidate) => candidate.method)
    const endpoint = candidates.find((candidate) => candidate.method === method)
    if (endpoint === undefined) return noEndpoint(methods, visit)
    const response = yield* call(request, endpoint, visit)
    // Without the setting, the client knows better than the server by which address it came.
    return visit.isPublicUrlSet
      ? HttpServerResponse.setHeader(response, publicUrlHeader, visit.publicUrl.replace(/[^!-~]+/g, encodeURI))
      : response
  })

  return {
    httpApp: Effect.map(httpApp, keepPrivate),
    refuse: (refusal) => Effect.succeed(keepPrivate(errorResponse(refusal.status, refusal))),
    maxBodyBytes,
    largerBody: (request) =>
      Effect.gen(function* () {
        if (!endpointsAt(pathOf(request.url)).some(({ operation }) => operation === "publish")) return maxBodyBytes
        const actor = yield* authenticate(access, request, yield* Visit, logError)
        yield* Effect.locally(admit(declarations.publish.permission), currentActor, actor)
        return maxUploadBytes(maxScriptBytes)
      }).pipe(Effect.mapError(toRefusal)),
  }
})
