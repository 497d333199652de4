import { createHash } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type Signature, signatureEndings } from "../../domain/signatures.js"
import { Flag, type Stored, type Table, table } from "../tables/table.js"
import { hasBytes, versions } from "./version.js"

const Row = Schema.Struct({
  mappingId: Schema.Int,
  // Of the script.
  sha256: Schema.String,
  ending: Schema.Literal(...signatureEndings),
  // In base64. It is decoded only when it is used, so that one damaged signature doesn't stop all routes from loading.
  content: Schema.String,
  // The SHA-256 of the signature.
  digest: Schema.String,
  // Whether it came with a script that was new, and not later.
  isFirst: Flag,
})

/**
 * A publisher's signature. It belongs to a mapping's bytes, so all versions that have those share it. It is in the
 * catalog and not in the store, so that one transaction makes it live with its script.
 */
export type SignatureRow = typeof Row.Type

export const signatures: Table<SignatureRow> = table("signatures", Row)

const hashOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex")

/** The columns that hold a signature. */
export const storedForm = ({ ending, bytes }: Signature): Pick<SignatureRow, "ending" | "content" | "digest"> => ({
  ending,
  content: Buffer.from(bytes).toString("base64"),
  digest: hashOf(bytes),
})

/** A signature's bytes; undefined if they don't match their hash. */
export const soundBytes = ({ content, digest }: SignatureRow): Uint8Array | undefined => {
  // A copy, since a small Buffer keeps the whole pool that it was cut from alive.
  const bytes = new Uint8Array(Buffer.from(content, "base64"))
  return hashOf(bytes) === digest ? bytes : undefined
}

/** Deletes the signatures of those of a mapping's scripts that were pruned or revoked, and gives them. */
export const dropUnusedSignatures = (mappingId: number): Stored<ReadonlyArray<SignatureRow>> =>
  Effect.gen(function* () {
    const used = new Set((yield* versions.all({ mappingId })).filter(hasBytes).map(({ sha256 }) => sha256))
    const unused = (yield* signatures.all({ mappingId })).filter(({ sha256 }) => !used.has(sha256))
    for (const { sha256, ending } of unused) yield* signatures.remove({ mappingId, sha256, ending })
    return unused
  })
