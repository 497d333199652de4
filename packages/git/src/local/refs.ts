import { readdir } from "node:fs/promises"
import { join } from "node:path"
import { MAX_REFS, tooManyRefs } from "../limits.js"
import { BRANCHES, isRefText, matches, type StatedListing, type StatedRef, toListing } from "../objects/refs.js"
import { type Layout, readText, unlessAbsent } from "./layout.js"

const MAX_SYMBOLIC_DEPTH = 5
// To "." and "^", U+2028 ends a line too. Git allows it in a name.
const PACKED_REF = /(?:^|\n)([0-9a-f]{40}) ([^\r\n]+)(?:\n\^([0-9a-f]{40}))?/g

/** An id or `ref: name`, and the commit behind it where that is on record. */
interface Stored {
  readonly value: string
  readonly commit?: string | undefined
}

const readLoose = async (root: string, folder: string, into: Map<string, Stored>): Promise<void> => {
  const path = join(root, folder)
  for (const entry of (await readdir(path, { withFileTypes: true }).catch(unlessAbsent(path))) ?? []) {
    const name = `${folder}/${entry.name}`
    if (entry.isDirectory()) await readLoose(root, name, into)
    else if (!name.endsWith(".lock") && isRefText(name)) {
      const value = await readText(root, name)
      if (value !== undefined) into.set(name, { value })
    }
  }
}

// isomorphic-git parses packed-refs again for each ref, which takes minutes with ten thousand of them.
const readStored = async ({ own, common }: Layout): Promise<Map<string, Stored>> => {
  const stored = new Map<string, Stored>([["HEAD", { value: (await readText(own, "HEAD")) ?? "" }]])
  // Loose refs come first: one that "git pack-refs" removes meanwhile is then found packed.
  await readLoose(common, "refs", stored)
  const packed = (await readText(common, "packed-refs")) ?? ""
  const allPeeled = /^#.* fully-peeled/.test(packed)
  for (const [, value = "", name = "", peeled] of packed.matchAll(PACKED_REF)) {
    if (stored.has(name) || !isRefText(name)) continue
    stored.set(name, { value, commit: peeled ?? (allPeeled ? value : undefined) })
    if (stored.size > MAX_REFS) throw tooManyRefs()
  }
  return stored
}

/** Follows symbolic refs to one that holds an id. */
const follow = (
  stored: ReadonlyMap<string, Stored>,
  name: string,
  depth = 0,
): (Stored & { name: string }) | undefined => {
  const ref = stored.get(name)
  if (ref === undefined || depth > MAX_SYMBOLIC_DEPTH) return undefined
  if (ref.value.startsWith("ref:")) return follow(stored, ref.value.slice("ref:".length).trim(), depth + 1)
  return /^[0-9a-f]{40}$/.test(ref.value) ? { ...ref, name } : undefined
}

/** Lists a local repository's refs. `peel` follows annotated tags. */
export const listLocalRefs = async (
  layout: Layout,
  prefixes: ReadonlyArray<string>,
  peel: (id: string) => Promise<string>,
): Promise<StatedListing> => {
  const stored = await readStored(layout)
  const refs: Array<StatedRef> = []
  for (const name of [...stored.keys()].sort()) {
    const ref = matches(name, prefixes) ? follow(stored, name) : undefined
    if (ref === undefined) continue
    const commit = ref.commit ?? (ref.name.startsWith(BRANCHES) ? ref.value : await peel(ref.value))
    refs.push({ name, id: ref.value, commit })
  }
  return toListing(refs, follow(stored, "HEAD")?.name, prefixes)
}
