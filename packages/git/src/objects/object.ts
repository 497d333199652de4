import type { GitCommit, TreeEntry } from "@get-installer/core"
import { malformed } from "../damage.js"
import { MAX_COMMIT_BYTES, MAX_TREE_ENTRIES, tooManyEntries } from "../limits.js"
import type { Pace } from "../pace.js"

/** The four kinds of thing that Git stores. */
export type ObjectType = "commit" | "tree" | "blob" | "tag"

/** An object with its full id. */
export interface GitObject {
  readonly id: string
  readonly type: ObjectType
  readonly content: Buffer
}

/** The length of a SHA-1 digest. */
export const ID_BYTES = 20

const KINDS = new Map<number, TreeEntry["kind"]>([
  [0o040000, "folder"],
  [0o100000, "file"],
  [0o120000, "symlink"],
  [0o160000, "submodule"],
])

const leadingId = (field: string, { content }: GitObject): string => {
  const id = new RegExp(`^${field} ([0-9a-f]{40})\n`).exec(content.toString("latin1", 0, 64))?.[1]
  if (id === undefined) throw malformed(`an object lacks its "${field}" line`)
  return id
}

const decode = (bytes: Buffer, encoding = "utf-8"): string => {
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch {
    // Git accepts any name as an encoding.
    return bytes.toString()
  }
}

/** Reads a commit's root folder and message. */
export const parseCommit = (commit: GitObject): GitCommit => {
  const content = commit.content.subarray(0, MAX_COMMIT_BYTES)
  const gap = content.indexOf("\n\n")
  const headerEnd = gap < 0 ? content.length : gap
  const encoding = /^encoding (.+)$/m.exec(content.toString("latin1", 0, headerEnd))?.[1]
  const message = decode(content.subarray(headerEnd + 2), encoding).trimEnd()
  return { id: commit.id, tree: leadingId("tree", commit), message }
}

/** The id that an annotated tag points at, which may be another tag's. */
export const tagTarget = (tag: GitObject): string => leadingId("object", tag)

/** Counting is many times faster than listing, and takes no memory. */
const hasMoreEntries = (content: Buffer, most: number): boolean => {
  let count = 0
  for (let end = content.indexOf(0); end >= 0 && count <= most; end = content.indexOf(0, end + 1 + ID_BYTES)) count++
  return count > most
}

/** Lists a tree's entries, if there is `room` for them. */
export const parseTree = async (content: Buffer, pace: Pace, room = MAX_TREE_ENTRIES): Promise<Array<TreeEntry>> => {
  if (hasMoreEntries(content, room)) throw tooManyEntries()
  const entries: Array<TreeEntry> = []
  for (let at = 0; at < content.length; ) {
    const mode = /^[0-7]{5,7}(?= )/.exec(content.toString("latin1", at, at + 8))?.[0] ?? ""
    const kind = KINDS.get(Number.parseInt(mode, 8) & 0o170000)
    const nameStart = at + mode.length + 1
    const nameEnd = content.indexOf(0, nameStart)
    at = nameEnd + 1 + ID_BYTES
    if (kind === undefined || nameEnd <= nameStart || at > content.length) throw malformed("a folder is damaged")
    entries.push({
      name: content.toString("utf8", nameStart, nameEnd),
      kind,
      id: content.toString("hex", nameEnd + 1, at),
    })
    await pace()
  }
  return entries
}
