import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Conflict } from "../domain/errors.js"
import { isUpload } from "../domain/repositories/upload.js"
import { Settings } from "../domain/settings.js"
import type { GitError, GitRepository, GitSource } from "../ports/git-source.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import type { Cipher } from "../records/secrets/cipher.js"
import { catalogId } from "../records/tables/facts.js"
import { withLease } from "../records/tables/leases.js"
import type { Stored } from "../records/tables/table.js"
import type { SyncResult } from "../records/versions/run.js"
import { hasBytes, isUsed, type VersionRow, versions } from "../records/versions/version.js"
import { claimStore, hasObject, objectLease, sha256Of, writeObject } from "../scripts/objects.js"
import { formsOf } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import { locateFile } from "./git/locate.js"
import { prefixesFor } from "./git/refs.js"
import { openRemote } from "./git/remote.js"
import { visitRepository } from "./git/visit.js"
import { askHook } from "./hook.js"

type Attempt<A> = Either.Either<A, { readonly message: string }>

const readFile = (
  repository: GitRepository,
  version: VersionRow,
  ref: string,
): Effect.Effect<Attempt<Uint8Array>, GitError> =>
  Effect.gen(function* () {
    // Some hosts give a commit only through a ref that they have listed.
    yield* repository.listRefs(prefixesFor(version.tag ?? ref))
    const commits = yield* repository.readCommits([version.commit])
    const found = yield* Effect.forEach(commits, (commit) => locateFile(repository, commit, version.repositoryFilePath))
    const [file = new Uint8Array()] = yield* repository.readBlobs(found.map(({ id }) => id))
    return Either.right(file)
  }).pipe(Effect.catchTag("SyncFailure", (failure) => Effect.succeed(Either.left(failure))))

/** The mapping's options and our repairs may have changed since, so each way of publishing the file is tried against the hash. */
const rebuild = (
  file: Uint8Array,
  version: VersionRow,
  publicPath: string,
): Effect.Effect<Uint8Array, SyncFailure, Settings> =>
  Effect.gen(function* () {
    const among = (
      forms: ReadonlyArray<Uint8Array>,
      sha256: string | undefined,
    ): Effect.Effect<Uint8Array | undefined> =>
      Effect.map(
        Effect.findFirst(forms, (form) => Effect.map(sha256Of(form), (hash) => hash === sha256)),
        Option.getOrUndefined,
      )
    const forms = yield* formsOf(file)
    const plain = yield* among(forms, version.sha256)
    if (plain !== undefined) return plain
    const { beforePublish } = yield* Settings
    const input = yield* among(forms, version.hookInput?.slice(0, 64))
    if (input === undefined)
      return yield* new SyncFailure({ code: "store_failed", message: "The file at its commit has another hash." })
    const { commit, tag } = version
    const ruling =
      beforePublish && (yield* askHook(beforePublish, { publicPath, bytes: input, commit, tag, live: null }))
    const message = "It was changed by beforePublish, which does not give the same bytes here. Restore a backup."
    return (
      (ruling?.bytes && (yield* among(yield* formsOf(ruling.bytes), version.sha256))) ??
      (yield* new SyncFailure({ code: "store_failed", message }))
    )
  })

const fetchAgain = (version: VersionRow): Stored<Attempt<Uint8Array>, never, GitSource | Settings | Cipher> =>
  Effect.gen(function* () {
    const row = yield* mappings.first({ id: version.mappingId })
    if (isUpload(version)) {
      const message = `Version ${version.number} was uploaded, so Git can't repair it. Publish the same file again, or restore a backup.`
      return Either.left({ message })
    }
    // A token goes only to the repository that it was entered for.
    const remote =
      row?.repositoryUrl === version.repositoryUrl ? yield* openRemote(row) : { url: version.repositoryUrl }
    const read = yield* visitRepository(remote, (repository) => readFile(repository, version, row?.gitRef ?? "HEAD"))
    return Either.isLeft(read) ? read : Either.right(yield* rebuild(read.right, version, row?.publicPath ?? ""))
  }).pipe(Effect.catchTag("SyncFailure", "SecretError", (failure) => Effect.succeed(Either.left(failure))))

const putBack = (sha256: string, bytes: Uint8Array): Stored<void, Conflict | StoreError, ScriptStore | Settings> =>
  Effect.gen(function* () {
    yield* claimStore(yield* catalogId)
    yield* withLease([objectLease(sha256)], (yield* Settings).syncTimeoutMs, () =>
      // It may have been revoked meanwhile.
      Effect.whenEffect(writeObject(sha256, bytes), isUsed(sha256)),
    )
  })

/** Puts back each of a mapping's scripts that was made from this file, whatever options it had then. */
export const healFrom = (file: Uint8Array, row: MappingRow): Stored<void, Conflict, ScriptStore | Settings> =>
  Effect.gen(function* () {
    for (const version of yield* versions.all({ mappingId: row.id, sourceSha256: yield* sha256Of(file) })) {
      if (!hasBytes(version) || (yield* hasObject(version.sha256))) continue
      yield* rebuild(file, version, row.publicPath).pipe(
        Effect.flatMap((bytes) => putBack(version.sha256, bytes)),
        Effect.catchTag("SyncFailure", "StoreError", ({ message }) =>
          Effect.annotateLogs(Effect.logWarning(message), { publicPath: row.publicPath }),
        ),
      )
    }
  })

/** Puts a script back in the store from a commit that had it. Gives null when it is back, or else why it is not. */
export const repairObject = (
  sha256: string,
): Stored<string | null, Conflict | StoreError, ScriptStore | GitSource | Settings | Cipher> =>
  Effect.gen(function* () {
    let cause = "No version has it."
    for (const version of (yield* versions.all({ sha256 }, "-id")).filter(hasBytes)) {
      const fetched = yield* fetchAgain(version)
      if (Either.isLeft(fetched)) {
        cause = fetched.left.message
        continue
      }
      yield* putBack(sha256, fetched.right)
      return null
    }
    return cause
  })

/** After a rollback, under a hold or when it failed, a sync has not stored the script that is served. Puts that back too. */
export const healLive = ({
  publicPath,
  live,
  version,
  code,
  retryAfterMs,
}: SyncResult): Stored<void, Conflict, ScriptStore | GitSource | Settings | Cipher> =>
  Effect.gen(function* () {
    // A store or a host that has just given out is not asked again.
    if (code === "store_failed" || code === "timed_out" || retryAfterMs !== undefined) return
    if (live === null || live.sha256 === version?.sha256 || (yield* hasObject(live.sha256))) return
    yield* Effect.catchTag(repairObject(live.sha256), "StoreError", ({ message }) =>
      Effect.annotateLogs(Effect.logWarning(message), { publicPath }),
    )
  })
