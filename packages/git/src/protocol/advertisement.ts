import { malformed, sha256Repository } from "../damage.js"
import { BRANCHES, isRefText, type StatedRef } from "../objects/refs.js"
import type { Pace } from "../pace.js"

/** Refs, and the full name of the existing one that HEAD points at. */
export interface StatedRefs {
  readonly refs: ReadonlyArray<StatedRef>
  readonly head: string | undefined
}

/** What a host says first. For version 2, `features` are those of its `fetch` command. */
export type Advertisement =
  | { readonly version: 2; readonly features: ReadonlySet<string> }
  | ({ readonly version: 0; readonly features: ReadonlySet<string> } & StatedRefs)

const PEELED = "^{}"

const checkedId = (id = ""): string => {
  if (/^[0-9a-f]{40}$/.test(id)) return id
  throw /^[0-9a-f]{64}$/.test(id) ? sha256Repository() : malformed("a ref has no valid id")
}

const parseRef = (line: string) => {
  const [id, name = "", ...attributes] = line.split(" ")
  if (name === "") throw malformed("a ref has no valid name")
  return { id: checkedId(id), name, attributes }
}

const valueAfter = (prefix: string, words: ReadonlyArray<string>): string | undefined =>
  words.find((word) => word.startsWith(prefix))?.slice(prefix.length)

/** Hosts that don't name HEAD's branch still give its commit, which may belong to only one. */
const inferHead = (refs: ReadonlyMap<string, StatedRef>): string | undefined => {
  const head = refs.get("HEAD")?.id
  const names = [...refs.values()]
    .filter(({ name, id }) => id === head && name.startsWith(BRANCHES))
    .map((ref) => ref.name)
  return names.length === 1 ? names[0] : [`${BRANCHES}main`, `${BRANCHES}master`].find((name) => names.includes(name))
}

const parseVersion0 = async (lines: ReadonlyArray<string>, pace: Pace): Promise<Advertisement> => {
  const capabilities = lines[0]?.split("\0")[1]?.split(" ") ?? []
  const refs = new Map<string, StatedRef>()
  for (const line of lines) {
    if (line.startsWith("shallow ")) continue
    const { id, name, attributes } = parseRef(line.split("\0")[0] ?? "")
    // One odd name must not fail the syncs of every other ref.
    if (!isRefText(name) || attributes.length > 0) continue
    if (name.endsWith(PEELED)) {
      const tag = refs.get(name.slice(0, -PEELED.length))
      if (tag) refs.set(tag.name, { ...tag, commit: id })
    } else refs.set(name, { name, id, commit: id })
    await pace()
  }
  const head = valueAfter("symref=HEAD:", capabilities) ?? inferHead(refs)
  return {
    version: 0,
    features: new Set(capabilities),
    refs: [...refs.values()],
    head: head !== undefined && refs.has(head) ? head : undefined,
  }
}

/** Whether a host can leave the files out of a commit, and then give single ones. Version 0 must offer each. */
export const canFilter = ({ version, features }: Advertisement): boolean =>
  features.has("filter") &&
  (version === 2 || ["any", "reachable", "tip"].some((which) => features.has(`allow-${which}-sha1-in-want`)))

/** Reads the answer to `info/refs`. */
export const parseAdvertisement = async (answer: ReadonlyArray<string>, pace: Pace): Promise<Advertisement> => {
  const lines = answer.filter((line) => !line.startsWith("# service=") && line !== "version 1")
  if (lines[0] !== "version 2") return parseVersion0(lines, pace)
  if (lines.includes("object-format=sha256")) throw sha256Repository()
  return { version: 2, features: new Set(valueAfter("fetch=", lines)?.split(" ")) }
}

/** Reads the answer to `ls-refs`. */
export const parseRefList = async (lines: ReadonlyArray<string>, pace: Pace): Promise<StatedRefs> => {
  const refs: Array<StatedRef> = []
  let head: string | undefined
  for (const line of lines) {
    if (line.startsWith("unborn ")) continue
    const { id, name, attributes } = parseRef(line)
    if (!isRefText(name)) continue
    refs.push({ name, id, commit: checkedId(valueAfter("peeled:", attributes) ?? id) })
    if (name === "HEAD") head = valueAfter("symref-target:", attributes)
    await pace()
  }
  return { refs, head }
}
