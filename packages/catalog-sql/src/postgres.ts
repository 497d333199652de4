import { type Adapter, Catalog, CatalogError } from "@get-installer/core"
import { toAdapter, withOptions } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { makeCatalog } from "./catalog.js"
import { splitAddress } from "./postgres/hosts.js"

/** Settings of the PostgreSQL catalog. */
export interface PostgresOptions {
  /** `postgres://user:password@host:5432/database`, with options such as `?sslmode=verify-full`. Of several hosts, the primary is used. */
  readonly url: string
}

/** What an address must look like, as the rest of a sentence. */
export const postgresUrlRule =
  "like postgres://user:password@host:5432/database, with any of @ : / ? # % in the password percent-encoded"

/** Whether the text is a PostgreSQL address, and its password has not spilled into a part that messages show. */
export const isPostgresUrl = (text: string): boolean => splitAddress(text) !== undefined

/** Opens a catalog in a PostgreSQL database, and migrates it. Any number of machines can share it. */
export const makePostgres = ({ url }: PostgresOptions): Effect.Effect<Catalog["Type"], CatalogError, Scope.Scope> =>
  Effect.gen(function* () {
    const address = splitAddress(url)
    if (address === undefined)
      return yield* new CatalogError({ message: `The PostgreSQL address must be ${postgresUrlRule}.` })
    const { openEngine } = yield* Effect.promise(() => import("./postgres/engine.js"))
    return yield* makeCatalog(yield* openEngine(address))
  })

/** The PostgreSQL catalog as a layer. */
export const layerPostgres = (options: PostgresOptions): Layer.Layer<Catalog, CatalogError> =>
  Layer.scoped(Catalog, makePostgres(options))

const Options: Schema.Schema<PostgresOptions> = Schema.Struct({ url: Schema.String })

/** The PostgreSQL catalog, for `createInstaller`. */
export const postgresCatalog = (options: PostgresOptions): Adapter<"catalog"> =>
  toAdapter("catalog", withOptions("postgresCatalog", Options, options, layerPostgres))
