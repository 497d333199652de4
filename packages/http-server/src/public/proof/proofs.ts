import { isUtf8 } from "node:buffer"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import type { OperationError } from "@get-installer/core"
import { decodeRequestPath, fileNameOf, type ResolverService, type Route, type Routes } from "@get-installer/core/host"
import { scriptUrl } from "@get-installer/core/text"
import * as Cache from "effect/Cache"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { scriptListing } from "../../html/listing.js"
import { errorReplies } from "../../http/error-replies.js"
import { isRead, type Reply } from "../../http/reply.js"
import type { ThrottledLog } from "../../http/throttled-log.js"
import { type Site, visitOf } from "../../http/visit.js"
import { corsHeadersOf, preflight } from "../cors.js"
import { endingWith } from "../lifetime.js"
import { makeGate } from "../private.js"
import { cacheControlOf, shortCaching } from "../representation.js"
import { pageAssets } from "./assets.js"
import { scriptPage } from "./page.js"
import { type ProofTarget, proofTargetOf, wellKnown } from "./paths.js"
import { welcomePage } from "./welcome.js"

/** Answers for a script's checksum, signature, provenance and page, for the public key, and for a browser at `/`. */
type Proofs = (path: string, request: HttpServerRequest, site: Site) => Effect.Effect<Reply>

const replyOf = (content: string | Uint8Array, headers: Reply["headers"]): Reply => {
  const body = Buffer.from(content)
  const usual = { "content-type": "text/plain; charset=UTF-8", "x-content-type-options": "nosniff" }
  return { status: 200, headers: { ...usual, ...headers, "content-length": String(body.length) }, body }
}

const pageHeaders = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; form-action 'none'; frame-ancestors 'none'; base-uri 'none'",
  "referrer-policy": "no-referrer",
}

const welcome = replyOf(welcomePage(pageAssets).toString(), {
  ...pageHeaders,
  "cache-control": "no-store",
  vary: "Accept",
})

// It percent-encodes what a client may send bare, and leaves alone what is encoded.
const asUrlPath = (sent: string): string =>
  sent.replace(/[^\w%/@.~+-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`)

// `curl -O` saves a script under the last part of its URL, which for an alias is not the mapping's file name.
const savedName = (scriptPath: string, route: Route): string =>
  fileNameOf(decodeRequestPath(scriptPath) ?? "") || route.fileName

const descriptionCaching = (route: Route): string => (route.kind === "preview" ? cacheControlOf(route) : shortCaching)

/** A proof with its mapping's headers. One that is for no cache stays so. */
const onTermsOf = (route: Route, reply: Reply): Reply => {
  const own = reply.headers["cache-control"] === "no-store" ? corsHeadersOf(route) : route.headers
  return endingWith(route, { ...reply, headers: { ...reply.headers, ...own } })
}

/** Builds the answers. Anyone can ask for a page, and highlighting is slow, so the last few listings are kept. */
export const makeProofs = (
  routes: Routes,
  signer: ResolverService["signer"],
  logError: ThrottledLog,
): Effect.Effect<Proofs> =>
  Effect.gen(function* () {
    const listings = yield* Cache.makeWith({
      capacity: 32,
      lookup: (script: Pick<Route, "sha256">) => Effect.map(routes.read(script), scriptListing),
      timeToLive: (exit) => (Exit.isSuccess(exit) ? Duration.infinity : Duration.zero),
    })

    const page = (
      route: Route,
      scriptPath: string,
      request: HttpServerRequest,
      site: Site,
    ): Effect.Effect<Reply, OperationError> =>
      Effect.gen(function* () {
        const { publicUrl, prefix } = visitOf(request, site)
        // An alias on one host name leads elsewhere, or nowhere, at the server's own address.
        const there = routes.resolve(scriptPath, publicUrl.split("/")[2])
        const isSame = typeof there === "object" && there.mappingId === route.mappingId && there.sha256 === route.sha256
        const provenance = route.provenance()
        const ownPath = route.kind === "moving" && provenance.live ? route.publicPath : provenance.pinnedPath
        const markup = scriptPage({
          provenance,
          isHeld: route.kind === "preview",
          listing: yield* listings.get(Data.struct({ sha256: route.sha256 })),
          url: isSame ? publicUrl + asUrlPath(scriptPath) : scriptUrl(publicUrl, ownPath),
          hasSignature: proofTargetOf(routes, `${scriptPath}.sig`, request.headers.host) !== undefined,
          publicUrl,
          prefix,
          allowedSigner: yield* Effect.orElseSucceed(
            Effect.map(signer, (key) => key.allowedSigner),
            () => undefined,
          ),
        })
        // Commands built from one request's Host must not be shown to anyone else.
        return replyOf(markup.toString(), {
          ...pageHeaders,
          "cache-control": site.publicUrl === undefined ? "no-store" : descriptionCaching(route),
        })
      })

    const about = (
      route: Route,
      { ending, scriptPath }: ProofTarget,
      request: HttpServerRequest,
      site: Site,
    ): Effect.Effect<Reply, OperationError> => {
      const likeScript = { "cache-control": cacheControlOf(route) }
      switch (ending) {
        case ".sha256":
          return Effect.succeed(replyOf(`${route.sha256}  ${savedName(scriptPath, route)}\n`, likeScript))
        case ".sig":
        case ".asc":
        case ".minisig": {
          const publishers = route.signatures?.find((signature) => signature.ending === ending)
          if (publishers === undefined) return Effect.map(signer, ({ sign }) => replyOf(sign(route.sha256), likeScript))
          return Effect.map(routes.readSignature(publishers), (bytes) =>
            replyOf(bytes, isUtf8(bytes) ? likeScript : { ...likeScript, "content-type": "application/octet-stream" }),
          )
        }
        case ".json": {
          const headers = { "content-type": "application/json", "cache-control": descriptionCaching(route) }
          return Effect.succeed(replyOf(`${JSON.stringify(route.provenance(), null, 2)}\n`, headers))
        }
        case ".html":
          return page(route, scriptPath, request, site)
      }
    }

    const known = (name: string): Effect.Effect<Reply, OperationError> => {
      if (name === "allowed_signers") {
        return Effect.map(signer, ({ allowedSigner }) =>
          replyOf(`${allowedSigner}\n`, { "cache-control": shortCaching }),
        )
      }
      const asset = Object.values(pageAssets).find(({ fileName }) => fileName === name)
      return Effect.succeed(asset === undefined ? errorReplies.notFound : replyOf(asset.text, asset.headers))
    }

    const gate = makeGate(routes, logError)
    return (path, request, site) => {
      const target = proofTargetOf(routes, path, request.headers.host)
      if (!isRead(request.method))
        return Effect.succeed(preflight(request, target?.route) ?? errorReplies.methodNotAllowed)
      const reply = Effect.suspend(() => {
        if (path === "/") return Effect.succeed(welcome)
        if (target === undefined) return known(path.replace(wellKnown, ""))
        const { route } = target
        if (typeof route === "string") return Effect.succeed(errorReplies[route])
        return Effect.map(about(route, target, request, site), (proof) => onTermsOf(route, proof))
      }).pipe(
        Effect.catchAll(({ message }) =>
          Effect.as(logError(`Cannot serve a proof: ${message}`), errorReplies.unavailable),
        ),
      )
      return typeof target?.route === "object" ? gate(target.route, request, site.hostUser, reply) : reply
    }
  })
