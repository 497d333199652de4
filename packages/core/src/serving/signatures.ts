import * as Arr from "effect/Array"
import * as Cache from "effect/Cache"
import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { formatOf, type SignatureEnding, type SignatureFormat, signatureEndings } from "../domain/signatures.js"
import { type Catalog, CatalogError } from "../ports/catalog.js"
import type { Stored } from "../records/tables/table.js"
import { type SignatureRow, signatures, soundBytes } from "../records/versions/signatures.js"

/** What a server holds of a publisher's signature. */
export interface ServedSignature extends Omit<SignatureRow, "content" | "isFirst"> {
  readonly format: SignatureFormat | null
  /** Only for a live script, so that it outlasts an outage of the catalog. The others are read when asked for. */
  readonly bytes: Uint8Array | undefined
}

const toServed = (row: SignatureRow, isLive: boolean): ServedSignature => {
  const { mappingId, sha256, ending, digest } = row
  const bytes = soundBytes(row)
  const format = (bytes && formatOf(bytes)) ?? null
  return { mappingId, sha256, ending, digest, format, bytes: isLive ? bytes : undefined }
}

/** A mapping's signatures as the routes hold them, by the hash of their script. `live` is that of the live one. */
export const byScript = (
  rows: ReadonlyArray<SignatureRow>,
  live: string | undefined,
): ReadonlyMap<string, ReadonlyArray<ServedSignature>> => {
  const served = signatureEndings
    .flatMap((ending) => rows.filter((row) => row.ending === ending))
    .map((row) => toServed(row, row.sha256 === live))
  return new Map(Object.entries(Arr.groupBy(served, ({ sha256 }) => sha256)))
}

const readStored = (key: { mappingId: number; sha256: string; ending: SignatureEnding }): Stored<Uint8Array> =>
  Effect.flatMap(signatures.first(key), (row) => {
    const bytes = row && soundBytes(row)
    if (bytes !== undefined) return Effect.succeed(bytes)
    const message = `The ${key.ending} signature of ${key.sha256} is missing or damaged. Run "get-installer verify".`
    return new CatalogError({ message })
  })

/** Gives a way to read signatures, checked against their hashes. The last few are kept. */
export const makeSignatureReader: Effect.Effect<
  (signature: ServedSignature) => Effect.Effect<Uint8Array, CatalogError>,
  never,
  Catalog
> = Effect.map(
  Cache.makeWith({
    capacity: 256,
    lookup: ({ mappingId, sha256, ending }: Omit<ServedSignature, "bytes">) =>
      readStored({ mappingId, sha256, ending }),
    timeToLive: (exit) => (Exit.isSuccess(exit) ? Duration.infinity : Duration.zero),
  }),
  (cache) =>
    ({ bytes, ...key }) =>
      bytes === undefined ? cache.get(Data.struct(key)) : Effect.succeed(bytes),
)
