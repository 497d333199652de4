import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import type { Forbidden, Unauthenticated } from "../domain/errors.js"
import type * as Opaque from "../domain/opaque.js"
import type { CatalogError } from "../ports/catalog.js"
import type { StoreError } from "../ports/script-store.js"
import type { SecretError } from "../records/secrets/cipher.js"
import type { Signer } from "../records/secrets/signer.js"
import type { Provenance } from "./provenance.js"
import type { ServedSignature } from "./signatures.js"
import type { SyncSummary } from "./sync-summary.js"

/** What a public path serves. The path gets a new object whenever any of this changes, so it can key a cache. */
export interface Route {
  /** `moving`: the plain URL or a range. `pinned`: these bytes for good. `preview`: a held version, for no cache. */
  readonly kind: "moving" | "pinned" | "preview"
  readonly mappingId: number
  /** The mapping's own path, whichever alias or pin led here. */
  readonly publicPath: string
  /** The version's number. */
  readonly version: number
  /** It is served only once `authorize` has passed, and to no cache. */
  readonly isPrivate: boolean
  readonly sha256: string
  readonly size: number
  /** The last segment of the public path. */
  readonly fileName: string
  /** When these bytes went live, in milliseconds. A whole second, and later for each version of a mapping. */
  readonly modifiedAt: number
  /** The mapping's own, by their lower-case names. They take the place of the usual ones. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** When the mapping ends, in milliseconds. No cache may keep it longer. */
  readonly endsAt?: number | undefined
  /** The publisher's. */
  readonly signatures?: ReadonlyArray<ServedSignature> | undefined
  /** Worked out from memory on each call. */
  readonly provenance: () => Provenance
}

/** A route; `gone` for a script that was revoked or pruned; `ended` past a mapping's `until`; undefined where there is nothing. */
export type Resolution = Route | "gone" | "ended" | undefined

/** What is wrong with the catalog and the store, as last seen; null where nothing is. Fit for anyone to read. */
export interface Health {
  readonly catalog: string | null
  readonly store: string | null
  /** Only while the catalog can be read and not written. */
  readonly writing?: string | undefined
  /** Only while this process's secret is not the catalog's. */
  readonly secret?: string | undefined
}

/** The published scripts, held in memory and kept in step with the catalog. It never touches Git. */
export interface Routes {
  /** Looks up a request's path as it was sent: with its leading `/`, still percent-encoded, without the query. */
  readonly resolve: (requestPath: string, host?: string) => Resolution
  /** The path of the mapping whose address a request names, even if nothing is served there. */
  readonly ownerOf?: (requestPath: string, host?: string) => string | undefined
  /** Whether an active mapping has an alias on a host name, given in lower case. */
  readonly hasDomain?: (name: string) => boolean
  /** Asks the catalog whether a token opens a private route, so that a revocation counts at once. */
  readonly authorize: (
    route: Route,
    token: Redacted.Redacted<string>,
  ) => Effect.Effect<void, Unauthenticated | Forbidden | CatalogError>
  /** Reads the bytes from the store and checks their hash. Reads of one script at one time are made once. */
  readonly read: (script: Pick<Route, "sha256">) => Effect.Effect<Uint8Array, StoreError>
  /** Reads one of a route's signatures, checked against its hash. */
  readonly readSignature: (signature: ServedSignature) => Effect.Effect<Uint8Array, CatalogError>
  readonly health: Effect.Effect<Health>
}

/** Counts one download of a route, in memory. A preview is not counted. */
export type CountDownload = (route: Route, userAgent: unknown) => void

/** The read side, for servers. */
export interface ResolverService {
  /** Loads the routes on first use and follows the catalog from then on. */
  readonly routes: Effect.Effect<Routes, CatalogError>
  /** Starts counting. The last batch is written when the scope closes, so start before taking requests. */
  readonly countDownloads: Effect.Effect<CountDownload, never, Scope.Scope>
  /** Asks the catalog each time. */
  readonly syncSummary: Effect.Effect<SyncSummary, CatalogError>
  /** The address that core was given, for a server that is given none of its own. */
  readonly publicUrl: string | undefined
  /** The largest script that core takes. */
  readonly maxScriptBytes: number
  /** The endings that a new public path may have. */
  readonly extensions?: ReadonlyArray<string>
  /** Once it has been read, it outlasts an outage of the catalog. */
  readonly signer: Effect.Effect<Signer, CatalogError | SecretError>
}

export type Resolver = Opaque.Resolver

export const Resolver: Context.Tag<Resolver, ResolverService> = Context.GenericTag("@get-installer/Resolver")
