import * as Effect from "effect/Effect"
import type { Signed } from "../../domain/signers/signed.js"
import { keysOf } from "../../domain/signers/signer.js"
import { inTurns } from "../../domain/turns.js"
import { objectId } from "../../ports/git-object-id.js"
import type { GitCommit, GitError, GitRepository, TreeEntry } from "../../ports/git-source.js"
import { SyncFailure } from "../failure.js"
import type { Files } from "../git/locate.js"
import type { Target } from "../git/refs.js"
import { plainText } from "../job.js"
import { entriesOf, readTag, splitCommit, splitTag, treeOf } from "./objects.js"
import { signedBy, verify } from "./verify.js"

/** A commit that one of a mapping's signers vouches for. */
export interface SignedCommit {
  /** With the root folder that the signature covers. */
  readonly commit: GitCommit
  readonly signed: Omit<Signed, "file" | "sha256">
  /** Reads only what has the hash that it was asked by. */
  readonly files: Files
}

type Reading<A> = Effect.Effect<A, GitError | SyncFailure>

const maxTagDepth = 32

const wrongObject = (what: string): SyncFailure =>
  new SyncFailure({
    code: "git_wrong_object",
    message: `The repository gave ${what}. It is damaged, or someone has tampered with it.`,
  })

const nouns = { commit: "commit", tag: "tag", tree: "folder", blob: "file" }

/** Gives an object's content if it has the hash that it was asked by. */
export const checkHash = (
  type: keyof typeof nouns,
  id: string,
  content: Uint8Array | undefined,
): Effect.Effect<Uint8Array, SyncFailure> =>
  content !== undefined && objectId(type, content) === id
    ? Effect.succeed(content)
    : wrongObject(`another ${nouns[type]} than the one with the hash ${id}`)

const checkedObjects = ({ readObjects, readBlobs }: GitRepository) => {
  const read = (type: "commit" | "tag" | "tree", id: string): Reading<Uint8Array> =>
    readObjects === undefined
      ? new SyncFailure({
          code: "not_signed",
          message: "The mapping has signers, but its Git source can't give signatures: it has no readObjects.",
        })
      : Effect.flatMap(readObjects(type, [id]), ([content]) => checkHash(type, id, content))
  const trees = new Map<string, ReadonlyArray<TreeEntry>>()
  const files: Files = {
    readTree: (id) =>
      Effect.gen(function* () {
        const entries = trees.get(id) ?? (yield* Effect.flatMap(read("tree", id), (t) => inTurns(() => entriesOf(t))))
        if (entries === undefined) return yield* wrongObject(`the folder ${id}, which is not valid Git`)
        trees.set(id, entries)
        return entries
      }),
    readBlobs: (ids) =>
      Effect.flatMap(readBlobs(ids), (blobs) => Effect.forEach(ids, (id, at) => checkHash("blob", id, blobs[at]))),
  }
  return { read, files }
}

/**
 * Reads the annotated tags among some names, and gives a way to check a commit: it, or the tag that led to it, must be
 * signed by one of some signers. Nothing that the repository says is taken on trust.
 */
export const readSigned = (
  repository: GitRepository,
  tagNames: ReadonlyArray<string>,
): Effect.Effect<
  (signers: ReadonlyArray<string>, target: Target, commit: GitCommit) => Reading<SignedCommit>,
  GitError
> =>
  Effect.gen(function* () {
    const { read, files } = checkedObjects(repository)
    const names = [...new Set(tagNames)]
    const refs = names.map((name) => `refs/tags/${name}`)
    const tags = repository.readTags && names.length > 0 ? yield* repository.readTags(refs) : []

    const peel = (tag: Uint8Array, depth = 0): Reading<string | undefined> => {
      const { object, type } = readTag(tag)
      if (object === undefined || type !== "tag" || depth > maxTagDepth) return Effect.succeed(object)
      return Effect.flatMap(read("tag", object), (inner) => peel(inner, depth + 1))
    }

    return (signers, target, commit) =>
      Effect.gen(function* () {
        const keys = keysOf(signers)
        const short = commit.id.slice(0, 7)
        const ofCommit = splitCommit(yield* read("commit", commit.id))
        const tree = treeOf(ofCommit.bytes)
        if (tree === undefined || !commit.id.startsWith(target.commit))
          return yield* wrongObject(`another commit than ${target.commit}`)
        const vouched = (signed: SignedCommit["signed"]): SignedCommit => ({
          commit: { ...commit, tree },
          signed,
          files,
        })

        const tag = target.tag === null ? undefined : tags[names.indexOf(target.tag)]
        const ofTag = tag ? splitTag(tag) : undefined
        const byTag = ofTag && (yield* verify({ ...ofTag, namespace: "git" }, keys))
        if (ofTag && byTag && "fingerprint" in byTag) {
          // Otherwise the host could pass an old release off as a new one.
          const { name = "" } = readTag(ofTag.bytes)
          if (name !== target.tag) {
            const message = `The tag ${target.tag} was signed under another name, ${plainText(name, 255)}, by ${byTag.fingerprint}. Sign a tag with this name.`
            return yield* new SyncFailure({ code: "bad_signature", message })
          }
          if ((yield* peel(ofTag.bytes)) !== commit.id)
            return yield* wrongObject(`the commit ${short} for the tag ${name}, which was signed for another`)
          return vouched({ ...signedBy(byTag), object: "tag", at: name })
        }

        const byCommit = yield* verify({ ...ofCommit, namespace: "git" }, keys)
        if ("fingerprint" in byCommit) return vouched({ ...signedBy(byCommit), object: "commit", at: commit.id })
        const doubt = byTag && "why" in byTag ? byTag : undefined
        const aboutTag = target.tag === null ? "" : `The tag ${target.tag} ${doubt?.why ?? "is not signed"}. `
        return yield* new SyncFailure({
          code: doubt?.code === "bad_signature" ? doubt.code : byCommit.code,
          message: `${aboutTag}The commit ${short} ${byCommit.why}. This mapping publishes only what one of its signers has signed.`,
        })
      })
  })
