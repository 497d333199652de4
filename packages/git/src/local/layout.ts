import { readFile } from "node:fs/promises"
import { dirname, join, resolve } from "node:path"
import { GitError } from "@get-installer/core"
import { sha256Repository } from "../damage.js"

/** Where the parts of a local repository are. */
export interface Layout {
  /** Holds HEAD. */
  readonly own: string
  /** Holds the refs. It differs from `own` in a linked worktree. */
  readonly common: string
  /** The Git folders whose objects count: `common`, and those that it borrows from. */
  readonly stores: ReadonlyArray<string>
}

/** Turns "there is nothing of that kind at `path`" into undefined, and any other failure into a `GitError`. */
export const unlessAbsent =
  (path: string) =>
  (cause: NodeJS.ErrnoException): undefined => {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(cause.code ?? "")) return undefined
    throw new GitError({
      reason: "not_found",
      message: `Could not read ${path} (${cause.code}). Check the path, and that this user may read the repository.`,
      cause,
    })
  }

/** A file's text, trimmed; undefined when there is no such file. */
export const readText = (...parts: ReadonlyArray<string>): Promise<string | undefined> =>
  readFile(join(...parts), "utf8").then((text) => text.trim(), unlessAbsent(join(...parts)))

const findGitFolder = async (path: string): Promise<string> => {
  const pointer = /^gitdir: (.+)$/.exec((await readText(path, ".git")) ?? "")?.[1]
  for (const folder of pointer === undefined ? [join(path, ".git"), path] : [resolve(path, pointer)]) {
    if (/^(ref:|[0-9a-f]{40})/.test((await readText(folder, "HEAD")) ?? "")) return folder
  }
  throw new GitError({
    reason: "not_found",
    message: `There is no Git repository at ${path}. Give the repository's top folder, or that of a bare repository.`,
  })
}

const findStores = async (common: string): Promise<Array<string>> => {
  const stores = new Set([common])
  for (const store of stores) {
    const alternates = (await readText(store, "objects/info/alternates")) ?? ""
    for (const line of alternates.match(/^[^#\n].*/gm) ?? []) stores.add(dirname(resolve(store, "objects", line)))
  }
  return [...stores]
}

/** Finds the repository at `path`: bare, with a work tree, a linked worktree or a submodule's checkout. */
export const findLayout = async (path: string): Promise<Layout> => {
  const own = await findGitFolder(path)
  const common = resolve(own, (await readText(own, "commondir")) ?? ".")
  const config = (await readText(common, "config")) ?? ""
  if (/^\s*objectformat\s*=\s*"?sha256/im.test(config)) throw sha256Repository()
  if (/^\s*refstorage\s*=\s*"?reftable/im.test(config)) {
    throw new GitError({
      reason: "unsupported",
      message: `${path} keeps its refs in the reftable format, which is not supported. Run "git refs migrate --ref-format=files" there, or use its HTTPS address.`,
    })
  }
  return { own, common, stores: await findStores(common) }
}
