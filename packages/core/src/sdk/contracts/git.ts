import assert from "node:assert/strict"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { objectId } from "../../ports/git-object-id.js"
import { type GitError, type GitRepository, GitSource } from "../../ports/git-source.js"
import type { MemoryRepository } from "../../ports/memory/git.js"
import type { Adapter } from "../promises/adapter.js"
import type { PlainGitSource } from "../promises/plain-git.js"
import { gitLayer } from "../promises/ports.js"
import { type Awaitable, type ContractCase, caseOf, freshLayer } from "./contract.js"

/** A source, and where it finds a repository. */
export interface GitFixture {
  readonly source: Adapter<"git"> | PlainGitSource | Layer.Layer<GitSource, unknown>
  /** With `-missing` after it, this must be an address that has no repository. */
  readonly url: string
}

const binary = Buffer.from(Array.from({ length: 1024 }, (_, index) => index % 256))
const manyTags = Array.from({ length: 120 }, (_, index) => `v1.0.${index}`)
const older = { "install.sh": "older\n" }

const sample: MemoryRepository = {
  branches: {
    trunk: { "install.sh": "newest\n", "d é/payload.bin": binary, empty: "", link: { symlink: "install.sh" } },
    "release/1": older,
  },
}

type Check = (repository: GitRepository, url: string) => Effect.Effect<void, unknown, GitSource | Scope.Scope>

const commitsOf = (repository: GitRepository, ...names: Array<string>): Effect.Effect<Array<string>, GitError> =>
  Effect.map(repository.listRefs(names), ({ refs }) =>
    names.map((wanted) => refs.find(({ name }) => name === wanted)?.commit ?? assert.fail(`${wanted} is not listed`)),
  )

const filesAt = (
  repository: GitRepository,
  commits: ReadonlyArray<string>,
  path: string,
): Effect.Effect<Array<Buffer>, GitError> =>
  Effect.gen(function* () {
    const ids: Array<string> = []
    for (let { tree: id } of yield* repository.readCommits(commits)) {
      for (const part of path.split("/")) {
        id = (yield* repository.readTree(id)).find(({ name }) => name === part)?.id ?? assert.fail(`${path} is missing`)
      }
      ids.push(id)
    }
    return (yield* repository.readBlobs(ids)).map((bytes) => Buffer.from(bytes))
  })

const checks: ReadonlyArray<readonly [string, MemoryRepository, Check]> = [
  [
    "refs are listed by prefix, with the default branch",
    sample,
    (repository) =>
      Effect.map(repository.listRefs(["refs/heads/rel", "refs/tags/"]), ({ refs, defaultBranch }) =>
        assert.deepEqual([refs.map(({ name }) => name), defaultBranch], [["refs/heads/release/1"], "trunk"]),
      ),
  ],
  [
    "a listing goes past one page, and a tag leads to its commit",
    { ...sample, tags: Object.fromEntries(manyTags.map((tag) => [tag, older])) },
    (repository) =>
      Effect.gen(function* () {
        const { refs } = yield* repository.listRefs(["refs/tags/"])
        assert.deepEqual(refs.map(({ name }) => name).sort(), manyTags.map((tag) => `refs/tags/${tag}`).sort())
        const commits = yield* commitsOf(repository, "refs/tags/v1.0.119")
        assert.deepEqual(
          (yield* repository.readCommits(commits)).map(({ id }) => id),
          commits,
        )
      }),
  ],
  [
    "commits and files come in the order asked for",
    sample,
    (repository) =>
      Effect.gen(function* () {
        const commits = yield* commitsOf(repository, "refs/heads/trunk", "refs/heads/release/1")
        assert.equal((yield* filesAt(repository, commits, "install.sh")).join(""), "newest\nolder\n")
        assert.equal((yield* filesAt(repository, commits.toReversed(), "install.sh")).join(""), "older\nnewest\n")
      }),
  ],
  [
    "every byte value comes back, and so does an empty file",
    sample,
    (repository) =>
      Effect.gen(function* () {
        const commits = yield* commitsOf(repository, "refs/heads/trunk")
        assert.deepEqual(yield* filesAt(repository, commits, "d é/payload.bin"), [binary])
        assert.deepEqual(yield* filesAt(repository, commits, "empty"), [Buffer.alloc(0)])
      }),
  ],
  [
    "a folder tells its entries' kinds, and a symlink reads as its target's name",
    sample,
    (repository) =>
      Effect.gen(function* () {
        const commits = yield* commitsOf(repository, "refs/heads/trunk")
        const [commit] = yield* repository.readCommits(commits)
        const kinds = (yield* repository.readTree(commit?.tree ?? "")).map(({ name, kind }) => `${name}: ${kind}`)
        assert.deepEqual(kinds.sort(), ["d é: folder", "empty: file", "install.sh: file", "link: symlink"])
        assert.equal(String(yield* filesAt(repository, commits, "link")), "install.sh")
      }),
  ],
  [
    "objects, where a source gives them, have the hashes that they are asked by",
    { ...sample, tags: { "v1.0.0": older } },
    (repository) =>
      Effect.gen(function* () {
        const { readObjects, readTags } = repository
        if (readObjects === undefined) return
        const commits = yield* repository.readCommits(yield* commitsOf(repository, "refs/tags/v1.0.0"))
        for (const { id, tree } of commits) {
          const hashes = (type: "commit" | "tree", wanted: string): Effect.Effect<Array<string>, GitError> =>
            Effect.map(readObjects(type, [wanted]), (objects) => objects.map((object) => objectId(type, object)))
          assert.equal(String(yield* hashes("commit", id)), id)
          assert.equal(String(yield* hashes("tree", tree)), tree)
          const [tag] = readTags === undefined ? [null] : yield* readTags(["refs/tags/v1.0.0"])
          if (tag !== null) assert.match(Buffer.from(tag ?? []).toString(), new RegExp(`^object ${id}\n`))
        }
      }),
  ],
  [
    "an empty repository has no refs, which is no failure",
    {},
    (repository) =>
      Effect.map(repository.listRefs(["refs/"]), (listing) =>
        assert.deepEqual(listing, { refs: [], defaultBranch: null }),
      ),
  ],
  [
    "a missing commit and a missing repository each have their reason",
    sample,
    (repository, url) =>
      Effect.gen(function* () {
        assert.equal((yield* Effect.flip(repository.readCommits(["1".repeat(40)]))).reason, "commit_unavailable")
        const opened = (yield* GitSource).open({ url: `${url}-missing` })
        assert.equal(
          (yield* Effect.flip(Effect.flatMap(opened, (none) => none.listRefs(["refs/"])))).reason,
          "not_found",
        )
      }),
  ],
]

/** What every `GitSource` must do. `host` puts up a repository with these branches and tags; the first branch is HEAD. */
export const gitContract = (
  host: (repository: MemoryRepository) => Awaitable<GitFixture>,
): ReadonlyArray<ContractCase> =>
  checks.map(([name, repository, check]) =>
    caseOf(
      name,
      Effect.gen(function* () {
        const { source, url } = yield* Effect.promise(async () => host(repository))
        yield* Effect.flatMap(GitSource, (git) => git.open({ url })).pipe(
          Effect.flatMap((opened) => check(opened, url)),
          Effect.scoped,
          Effect.provide(freshLayer(() => source, gitLayer)),
        )
      }),
    ),
  )
