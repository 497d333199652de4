// Git's own formats, read here and not in the Git source: a signature is only as good as what reads the signed bytes.

import { isDue, type Work } from "../../domain/turns.js"
import type { TreeEntry } from "../../ports/git-source.js"

/** An object as it was signed, and its signature, which is empty if it has none. */
export interface SignedObject {
  readonly bytes: Buffer
  readonly signature: Buffer
}

// "latin1" maps bytes to characters one to one.
const textOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1")
const split = (bytes: string, signature: string): SignedObject => ({
  bytes: Buffer.from(bytes, "latin1"),
  signature: Buffer.from(signature, "latin1"),
})

/** A commit has its signature in the header `gpgsig`, whose further lines each begin with a space. */
export const splitCommit = (commit: Uint8Array): SignedObject => {
  const text = textOf(commit)
  const end = text.indexOf("\n\n") + 1 || text.length
  const headers = text.slice(0, end).split(/(?<=\n)(?! )/)
  const signature = headers.find((header) => header.startsWith("gpgsig ")) ?? ""
  const others = headers.filter((header) => header !== signature && !header.startsWith("gpgsig-sha256 "))
  return split(others.join("") + text.slice(end), signature.slice("gpgsig ".length).replaceAll("\n ", "\n"))
}

/** A tag has its signature at the end of its message. */
export const splitTag = (tag: Uint8Array): SignedObject => {
  const text = textOf(tag)
  const starts = ["PGP SIGNATURE", "SSH SIGNATURE", "SIGNED MESSAGE"].map((kind) =>
    text.lastIndexOf(`\n-----BEGIN ${kind}-----`),
  )
  const start = Math.max(...starts) + 1 || text.length
  return split(text.slice(0, start), text.slice(start))
}

const startOf = (object: Uint8Array): string => Buffer.from(object.subarray(0, 8192)).toString()

/** The id of a commit's root folder. */
export const treeOf = (commit: Uint8Array): string | undefined => /^tree ([0-9a-f]{40})\n/.exec(startOf(commit))?.[1]

/** What an annotated tag points at, and the name that it was made with. */
export const readTag = (tag: Uint8Array): Partial<Record<"object" | "type" | "name", string>> =>
  /^object (?<object>[0-9a-f]{40})\ntype (?<type>\w+)\ntag (?<name>[^\n]*)\n/.exec(startOf(tag))?.groups ?? {}

const kinds = new Map<number, TreeEntry["kind"]>([
  [0o040000, "folder"],
  [0o100000, "file"],
  [0o120000, "symlink"],
  [0o160000, "submodule"],
])

/** A folder's entries; undefined if it is damaged. */
export function* entriesOf(bytes: Uint8Array): Work<ReadonlyArray<TreeEntry> | undefined> {
  const tree = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const entries: Array<TreeEntry> = []
  for (let at = 0; at < tree.length; ) {
    const [space, nul] = [tree.indexOf(" ", at), tree.indexOf(0, at)]
    const kind = kinds.get(Number.parseInt(tree.toString("latin1", at, space), 8) & 0o170000)
    at = nul + 21
    if (kind === undefined || space > nul || at > tree.length) return undefined
    entries.push({ name: tree.toString("utf8", space + 1, nul), kind, id: tree.toString("hex", nul + 1, at) })
    if (isDue()) yield
  }
  return entries
}
