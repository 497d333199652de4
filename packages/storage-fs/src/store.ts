import { mkdirSync } from "node:fs"
import { readdir, readFile, rm } from "node:fs/promises"
import { join, resolve } from "node:path"
import { type Adapter, ScriptStore, StoreError } from "@get-installer/core"
import {
  dataDirectorySetting,
  describeSystemError,
  makeFolders,
  systemErrorCode,
  textSetting,
  toAdapter,
  withOptions,
} from "@get-installer/core/adapter"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { sweep, tempFolder, writeDurably } from "./durable.js"

/** Settings of the folder store. */
export interface FsStoreOptions {
  /** Made if it is missing. */
  readonly directory: string
}

const isKey = (key: string): boolean => key.split("/").every((part) => /^[^.\\\0][^\\\0]*$/.test(part))

const orMissing = <A>(work: Promise<A>): Promise<A | undefined> =>
  work.catch((error: unknown) => (systemErrorCode(error) === "ENOENT" ? undefined : Promise.reject(error)))

const keysUnder = async (root: string, folder: string): Promise<Array<string>> => {
  const entries = (await orMissing(readdir(join(root, folder), { withFileTypes: true }))) ?? []
  const nested = entries
    .filter(({ name }) => name !== tempFolder)
    .map(async (entry) => (entry.isDirectory() ? keysUnder(root, `${folder}${entry.name}/`) : [folder + entry.name]))
  return (await Promise.all(nested)).flat()
}

/** A store in a folder. A write goes to a temporary file, is flushed to the disk, and then takes its name. */
export const make = ({ directory }: FsStoreOptions): Effect.Effect<ScriptStore["Type"], StoreError> =>
  Effect.gen(function* () {
    const root = resolve(directory)
    const attempt = <A>(verb: string, work: () => Promise<A>): Effect.Effect<A, StoreError> =>
      Effect.tryPromise({
        try: work,
        catch: (cause) =>
          new StoreError({ message: `Can't ${verb} the script store ${root}: ${describeSystemError(cause)}.`, cause }),
      })
    const onKey = <A>(verb: string, key: string, work: (path: string) => Promise<A>): Effect.Effect<A, StoreError> =>
      isKey(key)
        ? attempt(verb, () => work(join(root, key)))
        : new StoreError({ message: `${JSON.stringify(key)} is not a key that a store can hold.` })

    yield* attempt("create", async () => makeFolders(root, mkdirSync))
    yield* Effect.promise(() => sweep(root))
    return {
      get: (key) => onKey("read", key, async (path) => Option.fromNullable(await orMissing(readFile(path)))),
      put: (key, bytes) => Effect.uninterruptible(onKey("write to", key, (path) => writeDurably(root, path, bytes))),
      remove: (key) => onKey("delete from", key, (path) => rm(path, { force: true })),
      list: (prefix) =>
        Stream.fromIterableEffect(
          attempt("list", async () => (await keysUnder(root, "")).filter((key) => key.startsWith(prefix))),
        ),
    }
  })

/** The folder store as a layer. */
export const layer = (options: FsStoreOptions): Layer.Layer<ScriptStore, StoreError> =>
  Layer.effect(ScriptStore, make(options))

const Options: Schema.Schema<FsStoreOptions> = Schema.Struct({ directory: Schema.NonEmptyString })

/** The folder store, for `createInstaller`. */
export const fsStore = (options: FsStoreOptions): Adapter<"store"> =>
  toAdapter("store", withOptions("fsStore", Options, options, layer))

/** The folder store in `APP_CACHE_DIR`, by default `cache` in `APP_DATA_DIR`. */
export const layerConfig: Layer.Layer<ScriptStore, StoreError | ConfigError> = Layer.unwrapEffect(
  Effect.map(Config.all([textSetting("APP_CACHE_DIR"), dataDirectorySetting]), ([cache, data]) =>
    layer({ directory: cache ?? join(data, "cache") }),
  ),
)
