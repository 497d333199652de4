import { type Adapter, ScriptStore, StoreError } from "@get-installer/core"
import { toAdapter, toInvalidInput, withOptions } from "@get-installer/core/adapter"
import * as Chunk from "effect/Chunk"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { addressOf } from "./address.js"
import { makeClient } from "./client.js"
import { type Answer, Fault, notS3, unreadable } from "./faults.js"
import { isKey, Options, type S3StoreOptions } from "./options.js"
import { optionsConfig } from "./settings.js"
import { countVersions, readPage } from "./xml.js"

// A thousand of the longest keys, each percent-encoded, fit within this.
const maxDocumentBytes = 4 * 1024 * 1024

const isMissing = ({ kind }: Fault): boolean => kind === "no_object"

/** A store in a bucket. Nothing is sent until it is used, and its connections end with the scope. */
export const make = (given: S3StoreOptions): Effect.Effect<ScriptStore["Type"], StoreError, Scope.Scope> =>
  Effect.gen(function* () {
    const options = yield* Effect.mapError(
      Schema.decode(Options)(given),
      (error) => new StoreError({ message: `The S3 store's options are wrong: ${toInvalidInput(error).message}` }),
    )
    const { readTimeoutMs = 4000, writeTimeoutMs = 30_000, maxObjectBytes = 512 * 1024 * 1024 } = options
    const address = addressOf(options)
    const send = yield* makeClient(address, options)
    const reading = { method: "GET", timeoutMs: readTimeoutMs, maxBytes: maxDocumentBytes } as const
    const writing = { timeoutMs: writeTimeoutMs, maxBytes: maxDocumentBytes }

    const name = `s3://${address.bucket}/${address.folder}`.slice(0, -1)
    const failure = (verb: string, { reason, cause }: Fault): StoreError =>
      new StoreError({ message: `Can't ${verb} ${name}: ${reason}.`, cause })
    const onKey = <A>(
      verb: string,
      key: string,
      work: (url: URL) => Effect.Effect<A, Fault>,
    ): Effect.Effect<A, StoreError> =>
      isKey(key)
        ? Effect.mapError(work(address.objectUrl(key)), (fault) => failure(verb, fault))
        : new StoreError({ message: `${JSON.stringify(key)} is not a key that a store can hold.` })

    // A web server that answers 200 to everything must not pass for a bucket that took a write.
    const fromS3 = (answer: Answer): Effect.Effect<Buffer, Fault> =>
      answer.header("etag") === undefined ? notS3(address, answer.status) : Effect.succeed(answer.body)

    // The first version of the listing call: every service has it, and a key is all that it needs to go on from.
    const pageAfter = (
      prefix: string,
      marker: string,
    ): Effect.Effect<readonly [Chunk.Chunk<string>, Option.Option<string>], Fault> =>
      Effect.gen(function* () {
        const query = { "encoding-type": "url", ...(marker === "" ? {} : { marker }), prefix: address.folder + prefix }
        const { status, body } = yield* send({ ...reading, url: address.bucketUrl(query) })
        const { keys, hasMore } = yield* Effect.mapError(readPage(body), () => unreadable(address, { status, body }))
        const last = keys.at(-1) ?? marker
        if (hasMore && last === marker) {
          return yield* new Fault({ kind: "lasting", reason: `the listing from ${address.host} does not advance` })
        }
        // Consoles make an empty object whose name ends with a slash to show a folder.
        const own = keys.map((key) => key.slice(address.folder.length)).filter(isKey)
        return [Chunk.fromIterable(own), hasMore ? Option.some(last) : Option.none()]
      })

    // Learned from the answer to a delete, since asking the bucket takes a permission of its own.
    let isVersioned = false
    const remains = (key: string): Effect.Effect<Option.Option<string>> =>
      send({ ...reading, url: address.bucketUrl({ prefix: address.folder + key, versions: "" }) }).pipe(
        Effect.flatMap(({ body }) => countVersions(body)),
        Effect.match({
          onSuccess: (count) => Option.liftPredicate("keeps", () => count > 0),
          // Listing versions takes one too.
          onFailure: () => Option.some("may keep"),
        }),
        Effect.map(
          Option.map(
            (keeps) =>
              `The bucket is versioned, so ${name}/${key} is only hidden by a delete marker, and the bucket ${keeps} ` +
              "its earlier versions. Delete those by their version ids, once any Object Lock on them has ended.",
          ),
        ),
      )

    return {
      remains: (key) => Effect.suspend(() => (isVersioned ? remains(key) : Effect.succeedNone)),
      get: (key) =>
        onKey("read", key, (url) =>
          send({ ...reading, url, maxBytes: maxObjectBytes }).pipe(
            Effect.flatMap(fromS3),
            Effect.asSome,
            Effect.catchIf(isMissing, () => Effect.succeedNone),
          ),
        ),
      put: (key, body) =>
        onKey("write to", key, (url) =>
          send({ ...writing, method: "PUT", url, body }).pipe(Effect.flatMap(fromS3), Effect.asVoid),
        ),
      remove: (key) =>
        onKey("delete from", key, (url) =>
          send({ ...writing, method: "DELETE", url }).pipe(
            Effect.tap(({ header }) => {
              isVersioned ||= header("x-amz-delete-marker") === "true"
            }),
            Effect.asVoid,
            Effect.catchIf(isMissing, () => Effect.void),
          ),
        ),
      list: (prefix) =>
        Stream.mapError(
          Stream.paginateChunkEffect("", (marker) => pageAfter(prefix, marker)),
          (fault) => failure("list", fault),
        ),
    }
  })

/** The S3 store as a layer. */
export const layer = (options: S3StoreOptions): Layer.Layer<ScriptStore, StoreError> =>
  Layer.scoped(ScriptStore, make(options))

/** The S3 store, for `createInstaller`. */
export const s3Store = (options: S3StoreOptions): Adapter<"store"> =>
  toAdapter("store", withOptions("s3Store", Options, options, layer))

/** The S3 store that `STORAGE_URL` and the `AWS_*` variables name. */
export const layerConfig: Layer.Layer<ScriptStore, StoreError | ConfigError> = Layer.unwrapEffect(
  Effect.map(optionsConfig(), layer),
)
