import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Schema from "effect/Schema"
import { InvalidInput } from "../../domain/errors.js"
import { decodeInput } from "../../domain/input.js"
import type { Catalog } from "../../ports/catalog.js"
import type { GitSource } from "../../ports/git-source.js"
import type { ScriptStore } from "../../ports/script-store.js"
import type { OperationError } from "../../records/operation.js"

/** What a factory such as `fsStore` gives. Nothing is opened until `createInstaller` takes it. */
export interface Adapter<Port extends "catalog" | "store" | "git"> {
  readonly port: Port
}

interface PortOf {
  readonly catalog: Catalog
  readonly store: ScriptStore
  readonly git: GitSource
}

/** The layer behind an adapter. */
export type PortLayer<Port extends keyof PortOf> = Layer.Layer<PortOf[Port], OperationError>

// Kept beside the adapters and not in them, so that no Effect type is in a Promise signature.
const layers: { readonly [Port in keyof PortOf]: WeakMap<object, PortLayer<Port>> } = {
  catalog: new WeakMap(),
  store: new WeakMap(),
  git: new WeakMap(),
}

/** A layer in the form that `createInstaller` takes. */
export const toAdapter = <Port extends keyof PortOf>(port: Port, layer: PortLayer<Port>): Adapter<Port> => {
  const adapter = Object.freeze({ port })
  layers[port].set(adapter, layer)
  return adapter
}

/** The layer behind a value, if it is an adapter for this port. */
export const layerOf = <Port extends keyof PortOf>(port: Port, value: unknown): PortLayer<Port> | undefined =>
  typeof value === "object" && value !== null ? layers[port].get(value) : undefined

/** Checks a factory's options when its layer is built, so that bad ones make `createInstaller` reject. */
export const withOptions = <Options, A, E>(
  factory: string,
  schema: Schema.Schema<Options>,
  options: unknown,
  layer: (options: Options) => Layer.Layer<A, E>,
): Layer.Layer<A, E | InvalidInput> =>
  decodeInput(schema, options ?? {}).pipe(
    Effect.mapBoth({
      onFailure: ({ field, message }) => new InvalidInput({ field, message: `${factory}: ${message}` }),
      onSuccess: layer,
    }),
    Layer.unwrapEffect,
  )
