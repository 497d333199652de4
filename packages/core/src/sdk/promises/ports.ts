import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../domain/errors.js"
import { describeSystemError } from "../../domain/host/system-error.js"
import { Catalog, CatalogError } from "../../ports/catalog.js"
import { GitSource } from "../../ports/git-source.js"
import { ScriptStore, StoreError } from "../../ports/script-store.js"
import type { OperationError } from "../../records/operation.js"
import type { Adapter } from "./adapter.js"
import { layerOf, type PortLayer } from "./adapter.js"
import { type PlainGitSource, plainGitLayer } from "./plain-git.js"
import { type PlainStore, plainStoreLayer, storeFunctions } from "./plain-store.js"

const hasFunctions = (value: unknown, names: ReadonlyArray<string>): boolean =>
  names.every((name) => Predicate.hasProperty(value, name) && typeof value[name] === "function")

const isPlainStore = (value: unknown): value is PlainStore => hasFunctions(value, storeFunctions)
const isPlainGit = (value: unknown): value is PlainGitSource => hasFunctions(value, ["open"])

/** Whether a value is a layer. What it needs and provides shows only when it is built. */
export const isLayer = (value: unknown): value is Layer.Layer<never, unknown> => Layer.isLayer(value)

const refuse = (field: string, expected: string): Layer.Layer<unknown, InvalidInput> =>
  Layer.fail(new InvalidInput({ field, message: `"${field}" must be ${expected}.` }))

/** What `createInstaller` takes as a store. */
export type StoreOption = Adapter<"store"> | PlainStore | Layer.Layer<ScriptStore, unknown>

const failureOf = (field: string, error: unknown): OperationError => {
  if (error instanceof InvalidInput || error instanceof CatalogError || error instanceof StoreError) return error
  return new InvalidInput({
    field,
    message: `The layer for "${field}" could not be built: ${describeSystemError(error)}.`,
  })
}

/** Someone's layer, with any failure of its own as one of ours. */
export const foreignLayer = (field: string, given: Layer.Layer<never, unknown>): Layer.Layer<never, OperationError> =>
  Layer.mapError(given, (error) => failureOf(field, error))

const providing = <I, S>(
  tag: Context.Tag<I, S>,
  field: string,
  given: unknown,
): Layer.Layer<I, OperationError> | undefined =>
  isLayer(given)
    ? Layer.flatMap(foreignLayer(field, given), (context) =>
        Option.match(Context.getOption(context, tag), {
          onNone: () => refuse(field, `a layer that provides ${tag.key.replace(/.*\//, "")}`),
          onSome: (service) => Layer.succeed(tag, service),
        }),
      )
    : undefined

/** The layer for what a caller gave as the catalog. */
export const catalogLayer = (given: unknown): PortLayer<"catalog"> =>
  layerOf("catalog", given) ??
  providing(Catalog, "catalog", given) ??
  refuse("catalog", "a layer, or the result of a factory such as sqliteCatalog({ file })")

/** The layer for what a caller gave as the store. */
export const storeLayer = (given: unknown, field = "store"): PortLayer<"store"> =>
  layerOf("store", given) ??
  providing(ScriptStore, field, given) ??
  (isPlainStore(given)
    ? plainStoreLayer(given)
    : refuse(
        field,
        `a layer, the result of a factory such as fsStore({ directory }), or have ${storeFunctions.join(", ")}`,
      ))

/** The layer for what a caller gave as the Git source. */
export const gitLayer = (given: unknown): PortLayer<"git"> =>
  layerOf("git", given) ??
  providing(GitSource, "git", given) ??
  (isPlainGit(given)
    ? plainGitLayer(given)
    : refuse("git", "a layer, the result of gitSource(), or have a function open"))
