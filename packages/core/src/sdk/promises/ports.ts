import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../domain/errors.js"
import { layerOf, type PortLayer } from "./adapter.js"
import { type PlainGitSource, plainGitLayer } from "./plain-git.js"
import { type PlainStore, plainStoreLayer, storeFunctions } from "./plain-store.js"

const hasFunctions = (value: unknown, names: ReadonlyArray<string>): boolean =>
  names.every((name) => Predicate.hasProperty(value, name) && typeof value[name] === "function")

const isPlainStore = (value: unknown): value is PlainStore => hasFunctions(value, storeFunctions)
const isPlainGit = (value: unknown): value is PlainGitSource => hasFunctions(value, ["open"])

const refuse = (field: string, expected: string): Layer.Layer<unknown, InvalidInput> =>
  Layer.fail(new InvalidInput({ field, message: `"${field}" must be ${expected}.` }))

/** The layer for what a caller gave as the catalog. */
export const catalogLayer = (given: unknown): PortLayer<"catalog"> =>
  layerOf("catalog", given) ?? refuse("catalog", "the result of a factory, such as sqliteCatalog({ file })")

/** The layer for what a caller gave as the store. */
export const storeLayer = (given: unknown, field = "store"): PortLayer<"store"> =>
  layerOf("store", given) ??
  (isPlainStore(given)
    ? plainStoreLayer(given)
    : refuse(field, `the result of a factory, such as fsStore({ directory }), or have ${storeFunctions.join(", ")}`))

/** The layer for what a caller gave as the Git source. */
export const gitLayer = (given: unknown): PortLayer<"git"> =>
  layerOf("git", given) ??
  (isPlainGit(given) ? plainGitLayer(given) : refuse("git", "the result of gitSource(), or have a function open"))
