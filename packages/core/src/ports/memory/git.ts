import { createHash } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type GitCommit, GitError, type GitRepository, GitSource, type TreeEntry } from "../git-source.js"

/** The content of a commit, by path. */
export type MemoryFiles = Readonly<
  Record<string, string | Uint8Array | { readonly symlink: string } | { readonly submodule: string }>
>

/** A repository as plain data. Its first branch is its default one. */
export interface MemoryRepository {
  readonly branches?: Readonly<Record<string, MemoryFiles>> | undefined
  readonly tags?: Readonly<Record<string, MemoryFiles>> | undefined
}

const idOf = (kind: string, content: string | Uint8Array): string =>
  createHash("sha1").update(kind).update(content).digest("hex")

const snapshot = ({ branches = {}, tags = {} }: MemoryRepository): GitRepository => {
  const blobs = new Map<string, Uint8Array>()
  const trees = new Map<string, ReadonlyArray<TreeEntry>>()
  const commits = new Map<string, GitCommit>()

  const addBlob = (content: string | Uint8Array): string => {
    const id = idOf("blob", content)
    blobs.set(id, Buffer.from(content))
    return id
  }
  const addTree = (files: MemoryFiles, folder: string): string => {
    const inside = Object.keys(files).filter((path) => path.startsWith(folder))
    const names = new Set(inside.map((path) => path.slice(folder.length).replace(/\/.*/s, "")))
    const entries = [...names].map((name): TreeEntry => {
      const file = Object.hasOwn(files, folder + name) ? files[folder + name] : undefined
      if (file === undefined) return { name, kind: "folder", id: addTree(files, `${folder}${name}/`) }
      if (typeof file === "string" || file instanceof Uint8Array) return { name, kind: "file", id: addBlob(file) }
      return "symlink" in file
        ? { name, kind: "symlink", id: addBlob(file.symlink) }
        : { name, kind: "submodule", id: file.submodule }
    })
    const id = idOf("tree", JSON.stringify(entries))
    trees.set(id, entries)
    return id
  }
  const refs = Object.entries({ heads: branches, tags }).flatMap(([kind, named]) =>
    Object.entries(named).map(([name, files]) => {
      const tree = addTree(files, "")
      const id = idOf("commit", tree)
      commits.set(id, { id, tree, message: "" })
      return { name: `refs/${kind}/${name}`, commit: id }
    }),
  )

  const from =
    <A>(objects: ReadonlyMap<string, A>) =>
    (id: string): Effect.Effect<A, GitError> =>
      Effect.mapError(
        Effect.fromNullable(objects.get(id)),
        () => new GitError({ reason: "commit_unavailable", message: `The repository has no object ${id}.` }),
      )
  return {
    listRefs: (prefixes) =>
      Effect.succeed({
        refs: refs.filter(({ name }) => prefixes.some((prefix) => name.startsWith(prefix))),
        defaultBranch: Object.keys(branches)[0] ?? null,
      }),
    readCommits: (ids) => Effect.forEach(ids, from(commits)),
    readTree: from(trees),
    readBlobs: (ids) => Effect.forEach(ids, from(blobs)),
  }
}

/** A Git source over plain data, by address. The data is read anew for each sync, so changing it is a push. */
export const git = (repositories: Readonly<Record<string, MemoryRepository>>): Layer.Layer<GitSource> =>
  Layer.succeed(GitSource, {
    open: ({ url }) =>
      Effect.suspend(() => {
        const repository = repositories[url]
        return repository === undefined
          ? new GitError({ reason: "not_found", message: `There is no repository at ${url}.` })
          : Effect.succeed(snapshot(repository))
      }),
  })
