import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Settings } from "../domain/settings.js"
import { describeKey } from "../domain/signers/signer.js"
import { GitError, type GitRemote, type GitRepository, type GitSource } from "../ports/git-source.js"
import type { ScriptStore } from "../ports/script-store.js"
import type { Stored } from "../records/tables/table.js"
import { hasObject, sha256Of } from "../scripts/objects.js"
import { chooseTarget } from "./choose.js"
import type { SyncFailure } from "./failure.js"
import { keepHostKey } from "./git/host-key.js"
import { locateFile } from "./git/locate.js"
import { noteRedirect } from "./git/moved.js"
import { allRefPrefixes, explainRef, prefixesFor, type Target } from "./git/refs.js"
import { type Remote, redact } from "./git/remote.js"
import { locateSignatures, signaturesIn } from "./git/signatures.js"
import { type Opener, visitRepository } from "./git/visit.js"
import type { Reading } from "./job.js"
import { advance, failed, inHand, type Job, type Standing } from "./job.js"
import { checkHash, readSigned } from "./signers/git.js"
import { isHashOf, unchangedScript } from "./unchanged.js"

/** Reads objects in one call, and gives a way to look each up by the id that was asked for. */
const readAll = <A>(
  ids: ReadonlyArray<string>,
  read: (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<A>, GitError>,
): Effect.Effect<(id: string) => Effect.Effect<A, GitError>, GitError> =>
  Effect.gen(function* () {
    const distinct = [...new Set(ids)]
    const objects = distinct.length === 0 ? [] : yield* read(distinct)
    const byId = new Map(distinct.map((id, index) => [id, objects[index]]))
    return (id) => {
      const object = byId.get(id)
      return object === undefined
        ? new GitError({ reason: "unsupported", message: `The Git source left out the object ${id}.` })
        : Effect.succeed(object)
    }
  })

const findTargets = (
  repository: GitRepository,
  jobs: ReadonlyArray<Job>,
): Effect.Effect<ReadonlyArray<Standing<Target>>, GitError, ScriptStore> =>
  Effect.gen(function* () {
    const prefixes = [...new Set(jobs.flatMap(({ row }) => prefixesFor(row.gitRef)))]
    const listing = prefixes.length === 0 ? { refs: [], defaultBranch: null } : yield* repository.listRefs(prefixes)
    const everything = yield* Effect.cached(Effect.suspend(() => repository.listRefs(allRefPrefixes)))
    return yield* Effect.forEach(jobs, (job) =>
      Effect.gen(function* () {
        const { gitRef, syncedCommit } = job.row
        // A shortened id means the commit that it first meant, whatever the branches have done since.
        const isKnownId = gitRef.length >= 7 && syncedCommit?.startsWith(gitRef.toLowerCase())
        const result =
          (yield* chooseTarget(job, listing)) ??
          (syncedCommit !== null && isKnownId
            ? Either.right({ commit: syncedCommit, tag: null, release: "" })
            : explainRef(gitRef, yield* everything))
        if (Either.isLeft(result)) return { job, result }
        job.commit = result.right.commit

        job.did(`Found ${result.right.tag ?? gitRef} at commit ${job.commit.slice(0, 7)}`)
        const isCurrent =
          job.commit === syncedCommit &&
          job.hasRead(result.right) &&
          (job.live === undefined || (yield* hasObject(job.live.sha256)))
        return { job, result: isCurrent ? Either.right(null) : result }
      }),
    )
  })

const readFrom = (
  repository: GitRepository,
  remote: GitRemote,
  jobs: ReadonlyArray<Job>,
): Effect.Effect<ReadonlyArray<Reading>, GitError, ScriptStore | Settings> =>
  Effect.gen(function* () {
    noteRedirect(repository, remote, jobs)
    const targets = yield* findTargets(repository, jobs)
    const commitOf = yield* readAll(
      inHand(targets).map(({ commit }) => commit),
      repository.readCommits,
    )
    const checkSigned = yield* readSigned(
      repository,
      inHand(targets.filter(({ job }) => job.row.signers.length > 0)).flatMap(({ tag }) => tag ?? []),
    )
    const located = yield* advance(targets, (target, job) =>
      Effect.gen(function* () {
        const stated = yield* commitOf(target.commit)
        job.commit = stated.id
        const { commit, files, signed } =
          job.row.signers.length > 0
            ? yield* checkSigned(job.row.signers, target, stated)
            : { commit: stated, files: repository, signed: undefined }
        if (signed) job.did(`Checked that the ${signed.object} is signed by ${describeKey(signed)}`)
        const content = {
          ...(yield* locateFile(files, commit, job.row.repositoryFilePath)),
          signatures: yield* locateSignatures(files, commit, job.row.signatures, job.mayBeUnsigned),
          signed,
        }
        return Either.right({
          commit: { ...commit, message: redact(commit.message, remote) },
          tag: target.tag,
          release: target.release,
          hold: job.hold,
          unchanged: yield* unchangedScript(job, content.id),
          content,
        })
      }).pipe(Effect.catchTag("SyncFailure", (failure) => Effect.succeed(Either.left(failure)))),
    )
    const blobOf = yield* readAll(
      inHand(located).flatMap(({ content, unchanged }) =>
        unchanged ? [] : [content, ...content.signatures].map(({ id }) => id),
      ),
      repository.readBlobs,
    )
    for (const job of jobs) job.isLarge = repository.isLarge?.() === true
    const isHash = new Map<string, boolean>()
    return yield* advance(
      located,
      (found, job): Effect.Effect<Reading["result"], GitError> =>
        Effect.gen(function* () {
          const { id, path, signed } = found.content
          if (found.unchanged !== undefined) {
            job.did(`Found that ${path} has not changed`)
            return Either.right({ ...found, fileId: id, content: found.unchanged.bytes })
          }
          const bytesOf = (blob: string): Effect.Effect<Uint8Array, GitError | SyncFailure> =>
            signed ? Effect.flatMap(blobOf(blob), (bytes) => checkHash("blob", blob, bytes)) : blobOf(blob)
          const content = yield* bytesOf(id)
          job.did(`Read ${path} (${content.length} bytes)`)
          const signatures = yield* signaturesIn(found.content.signatures, bytesOf)
          for (const { name } of found.content.signatures) job.did(`Read the signature ${name}`)
          const vouched = signed && { ...signed, file: path, sha256: yield* sha256Of(content) }
          if (!isHash.has(id)) isHash.set(id, yield* isHashOf(id, content))
          return Either.right({
            ...found,
            fileId: isHash.get(id) ? id : undefined,
            content,
            signatures,
            signed: vouched,
          })
        }).pipe(Effect.catchTag("SyncFailure", (failure) => Effect.succeed(Either.left(failure)))),
    )
  })

const readFiles = (
  remote: GitRemote,
  open: Opener,
  jobs: ReadonlyArray<Job>,
): Effect.Effect<ReadonlyArray<Reading>, never, GitSource | ScriptStore | Settings> =>
  jobs.length === 0
    ? Effect.succeed([])
    : visitRepository(remote, (repository) => readFrom(repository, remote, jobs), { open }).pipe(
        Effect.catchAll((failure) => {
          // These can be the fault of one mapping. Halving the batch finds it, and lets the others through.
          const mayBeOneMapping = failure.code === "git_commit_unavailable" || failure.code === "git_too_large"
          if (!mayBeOneMapping || jobs.length === 1) return Effect.succeed(jobs.map((job) => failed(job, failure)))
          const half = Math.ceil(jobs.length / 2)
          const halves = [jobs.slice(0, half), jobs.slice(half)]
          return Effect.map(
            Effect.forEach(halves, (some) => readFiles(remote, open, some)),
            (both) => both.flat(),
          )
        }),
      )

/** Reads the files of all the mappings of one repository in one visit. They all fail if it has no way in. */
export const read = (
  remote: Either.Either<Remote, SyncFailure>,
  open: Opener,
  jobs: ReadonlyArray<Job>,
): Stored<ReadonlyArray<Reading>, never, GitSource | ScriptStore | Settings> => {
  if (Either.isLeft(remote)) return Effect.succeed(jobs.map((job) => failed(job, remote.left)))
  const hint = jobs.some(({ row }) => row.largeRepository) && { isLarge: true }
  return Effect.tap(readFiles({ ...remote.right, ...hint }, open, jobs), keepHostKey(remote.right, jobs))
}
