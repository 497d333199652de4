import type * as Effect from "effect/Effect"
import type { Conflict, Forbidden, InvalidInput, NotFound, Throttled, Unauthenticated } from "../domain/errors.js"
import type { Settings } from "../domain/settings.js"
import type { Catalog, CatalogError } from "../ports/catalog.js"
import type { GitSource } from "../ports/git-source.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import type { EventListeners } from "./events.js"
import type { RouteListeners } from "./mappings/changes.js"
import type { Cipher, SecretError } from "./secrets/cipher.js"

/** Every way in which an operation can fail. Each has a stable `code` and a `message` for a person. */
export type OperationError =
  InvalidInput | NotFound | Conflict | Unauthenticated | Forbidden | Throttled | SecretError | CatalogError | StoreError

/** The three adapters. */
export type Ports = Catalog | ScriptStore | GitSource

/** All that an operation may use. */
export type Services = Ports | Cipher | Settings | RouteListeners | EventListeners

/** An operation, or a step of one, before it is given its services. */
export type Work<A> = Effect.Effect<A, OperationError, Services>
