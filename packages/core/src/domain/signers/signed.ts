import * as Schema from "effect/Schema"
import { keysOf } from "./signer.js"

/** Which of a mapping's signers signed a version, and what they signed. */
export interface Signed {
  /** `SHA256:…` for an SSH key. For OpenPGP it is that of the primary key, in hexadecimal. */
  readonly fingerprint: string
  /** The key's comment, principal or user id, which is whatever its maker wrote. It may be empty. */
  readonly name: string
  /** The type and the key, as in a `.pub` file. Null for an OpenPGP key. */
  readonly sshKey: string | null
  readonly object: "commit" | "tag" | "file"
  /** The commit's id, the tag's name, or the ending at which the file's signature is served, such as `.sig`. */
  readonly at: string
  /** The file's path in the commit, with symlinks followed. Null for an upload. */
  readonly file: string | null
  /** Of the file as it was signed. It differs from the version's when the file was converted, guarded or changed. */
  readonly sha256: string
}

export const Signed: Schema.Schema<Signed> = Schema.Struct({
  fingerprint: Schema.String,
  name: Schema.String,
  sshKey: Schema.NullOr(Schema.String),
  object: Schema.Literal("commit", "tag", "file"),
  at: Schema.String,
  file: Schema.NullOr(Schema.String),
  sha256: Schema.String,
}).annotations({ identifier: "Signed" })

/** Whether a version lacks the signature that a mapping with these signers asks for. */
export const lacksSigner = (signers: ReadonlyArray<string>, signed: Signed | null): boolean =>
  signers.length > 0 && !keysOf(signers).some(({ fingerprint }) => fingerprint === signed?.fingerprint)
