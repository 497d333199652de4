import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { objectId } from "../git-object-id.js"
import { type GitCommit, GitError, type GitRepository, GitSource, type TreeEntry } from "../git-source.js"

/** The content of a commit, by path. */
export type MemoryFiles = Readonly<
  Record<string, string | Uint8Array | { readonly symlink: string } | { readonly submodule: string }>
>

/** A repository as plain data. Its first branch is its default one. */
export interface MemoryRepository {
  readonly branches?: Readonly<Record<string, MemoryFiles>> | undefined
  readonly tags?: Readonly<Record<string, MemoryFiles>> | undefined
  /** Signs each commit, as `ssh-keygen -Y sign -n git` does. A signature that differs each time makes a new commit. */
  readonly sign?: ((commit: Uint8Array) => string | undefined) | undefined
}

const modes = { file: "100644", folder: "40000", symlink: "120000", submodule: "160000" }

const treeObject = (entries: ReadonlyArray<TreeEntry>): Buffer =>
  Buffer.concat(
    entries.flatMap(({ name, kind, id }) => [
      Buffer.from(`${modes[kind]} ${name}\0`),
      Buffer.concat([Buffer.from(id, "hex")], 20),
    ]),
  )

const commitObject = (tree: string, sign: MemoryRepository["sign"]): Buffer => {
  const headers = `tree ${tree}\nauthor Memory <> 0 +0000\ncommitter Memory <> 0 +0000\n`
  const signature = sign?.(Buffer.from(`${headers}\n`))
  return Buffer.from(signature ? `${headers}gpgsig ${signature.trim().replaceAll("\n", "\n ")}\n\n` : `${headers}\n`)
}

const snapshot = ({ branches = {}, tags = {}, sign }: MemoryRepository): GitRepository => {
  const objects = new Map<string, Uint8Array>()
  const trees = new Map<string, ReadonlyArray<TreeEntry>>()
  const commits = new Map<string, GitCommit>()

  const add = (type: string, content: Buffer): string => {
    const id = objectId(type, content)
    objects.set(id, content)
    return id
  }
  const addBlob = (content: string | Uint8Array): string => add("blob", Buffer.from(content))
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
    const id = add("tree", treeObject(entries))
    trees.set(id, entries)
    return id
  }
  const refs = Object.entries({ heads: branches, tags }).flatMap(([kind, named]) =>
    Object.entries(named).map(([name, files]) => {
      const tree = addTree(files, "")
      const id = add("commit", commitObject(tree, sign))
      commits.set(id, { id, tree, message: "" })
      return { name: `refs/${kind}/${name}`, commit: id }
    }),
  )

  const from =
    <A>(known: ReadonlyMap<string, A>) =>
    (id: string): Effect.Effect<A, GitError> =>
      Effect.mapError(
        Effect.fromNullable(known.get(id)),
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
    readBlobs: (ids) => Effect.forEach(ids, from(objects)),
    readObjects: (_, ids) => Effect.forEach(ids, from(objects)),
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
