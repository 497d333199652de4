import * as Effect from "effect/Effect"
import type { Signature } from "../../domain/signatures.js"
import type { GitCommit, GitError } from "../../ports/git-source.js"
import { readSignatures } from "../../scripts/signature-files.js"
import { SyncFailure } from "../failure.js"
import { type Files, locateFile } from "./locate.js"

/** A signature file in a commit. */
export interface LocatedSignature {
  /** As the mapping names it. */
  readonly name: string
  readonly id: string
}

/** Finds a mapping's signature files in a commit. With `mayLack`, those that it doesn't have are left out. */
export const locateSignatures = (
  repository: Files,
  commit: GitCommit,
  names: ReadonlyArray<string>,
  mayLack: boolean,
): Effect.Effect<ReadonlyArray<LocatedSignature>, GitError | SyncFailure> =>
  Effect.forEach(names, (name) =>
    locateFile(repository, commit, name).pipe(
      Effect.map(({ id }) => [{ name, id }]),
      Effect.catchTag("SyncFailure", ({ code, message }) =>
        mayLack && code === "file_missing"
          ? Effect.succeed([])
          : new SyncFailure({ code: "bad_signature_file", message: `A signature can't be read. ${message}` }),
      ),
    ),
  ).pipe(Effect.map((found) => found.flat()))

/** The signatures in some files of a commit. */
export const signaturesIn = (
  files: ReadonlyArray<LocatedSignature>,
  blobOf: (id: string) => Effect.Effect<Uint8Array, GitError | SyncFailure>,
): Effect.Effect<ReadonlyArray<Signature>, GitError | SyncFailure> =>
  Effect.forEach(files, ({ name, id }) => Effect.map(blobOf(id), (bytes) => ({ name, bytes }))).pipe(
    Effect.flatMap(readSignatures),
    Effect.catchTag("ScriptRefused", ({ code, message }) => new SyncFailure({ code, message })),
  )
