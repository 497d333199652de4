import * as Effect from "effect/Effect"
import { fileNameOf } from "../../domain/paths/paths.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import type { GitCommit, GitError, TreeEntry } from "../../ports/git-source.js"
import { SyncFailure } from "../failure.js"

const maxSymlinkHops = 16
const maxSymlinkBytes = 4096
const maxFoldersSearched = 500

/** The folders and files of a repository. */
export interface Files {
  readonly readTree: (id: string) => Effect.Effect<ReadonlyArray<TreeEntry>, GitError | SyncFailure>
  readonly readBlobs: (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<Uint8Array>, GitError | SyncFailure>
}

interface Folder {
  readonly id: string
  /** Empty for the root, otherwise with a final `/`. */
  readonly path: string
}

/** The paths of the files whose names pass a test, the shallowest first. */
export const filesWhere = (
  repository: Files,
  commit: GitCommit,
  isWanted: (name: string) => boolean,
): Effect.Effect<Array<string>, GitError | SyncFailure> =>
  Effect.gen(function* () {
    const found: Array<string> = []
    const folders: Array<Folder> = [{ id: commit.tree, path: "" }]
    for (const folder of folders) {
      for (const entry of yield* repository.readTree(folder.id)) {
        if (entry.kind !== "folder" && isWanted(entry.name)) found.push(folder.path + entry.name)
        if (entry.kind === "folder" && folders.length < maxFoldersSearched) {
          folders.push({ id: entry.id, path: `${folder.path}${entry.name}/` })
        }
      }
    }
    return found
  })

// macOS may have committed the name decomposed, where the person typed it composed.
const entryNamed = (entries: ReadonlyArray<TreeEntry>, name: string): TreeEntry | undefined =>
  entries.find((entry) => entry.name === name) ?? entries.find((entry) => entry.name.normalize() === name.normalize())

/** Finds a file in a commit, following symlinks as a checkout would, and gives its id and real path. */
export const locateFile = (
  repository: Files,
  commit: GitCommit,
  path: string,
): Effect.Effect<{ readonly id: string; readonly path: string }, GitError | SyncFailure> =>
  Effect.gen(function* () {
    const root: Folder = { id: commit.tree, path: "" }
    const badLink = (fault: string): SyncFailure =>
      new SyncFailure({ code: "bad_symlink", message: `"${path}" leads through ${fault}.` })
    const notAFile = (fault: string): SyncFailure =>
      new SyncFailure({ code: "not_a_file", message: `"${path}" ${fault}.` })

    const parents: Array<Folder> = []
    const ahead = path.split("/")
    let folder = root
    let hops = 0
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      if (name === "" || name === ".") continue
      if (name === "..") {
        const parent = parents.pop()
        if (parent === undefined) return yield* badLink("a symlink that points outside the repository")
        folder = parent
        continue
      }
      const entries = yield* repository.readTree(folder.id)
      const entry = entryNamed(entries, name)
      const here = folder.path + name
      if (entry === undefined) {
        const beside = nearest(
          name,
          entries.map((other) => other.name),
        ).map((near) => [folder.path + near, ...ahead].join("/"))
        const elsewhere = (yield* filesWhere(repository, commit, (other) => other === fileNameOf(path))).filter(
          (found) => found !== path,
        )
        const link = hops > 0 ? `: it leads through a symlink to "${here}", which is missing` : ""
        const near = didYouMean([...new Set([...beside, ...elsewhere])].slice(0, 5))
        const message = `The file "${path}" does not exist at commit ${commit.id.slice(0, 7)}${link}.${near}`
        return yield* new SyncFailure({ code: "file_missing", message })
      }
      switch (entry.kind) {
        case "submodule":
          return yield* notAFile(`is in the submodule "${here}". Map the submodule's own repository instead`)
        case "file":
          if (ahead.length > 0) return yield* notAFile(`does not exist: "${here}" is a file, not a folder`)
          return { id: entry.id, path: here }
        case "folder":
          parents.push(folder)
          folder = { id: entry.id, path: `${here}/` }
          break
        case "symlink": {
          if (++hops > maxSymlinkHops) return yield* badLink(`a symlink loop, or more than ${maxSymlinkHops} symlinks`)
          const [bytes = new Uint8Array()] = yield* repository.readBlobs([entry.id])
          if (bytes.length === 0 || bytes.length > maxSymlinkBytes) return yield* badLink("a symlink that is not valid")
          const target = Buffer.from(bytes).toString()
          if (target.startsWith("/")) return yield* badLink("a symlink that points outside the repository")
          ahead.unshift(...target.split("/"))
        }
      }
    }
    return yield* notAFile("is a folder, not a file. Name the script in it")
  })
