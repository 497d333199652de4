import valid from "semver/functions/valid.js"

/** What a release's tag says. */
export interface Release {
  /** What stands before the number, without its `v`. */
  readonly prefix: string
  /** The number as the tag writes it, which is also its name in a pinned URL. */
  readonly name: string
  readonly parts: ReadonlyArray<number>
  /** Empty for a final release. */
  readonly preRelease: string
  readonly build: string
}

const number = String.raw`\d{1,16}`
const date = /^((?:19|20)\d\d)(-?)(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])((?:[-._T]?\d{1,6}){0,4})Z?(?=$|[-+])/
const dotted = new RegExp(String.raw`^${number}(?:([._])${number}(?:\1${number}){0,4})?`)
// `1.2rc1` comes before 1.2. `9.6p1`, `1.2.post1` and `3.3a` come after their number.
const ending =
  /^(?:\.?(?:p|post)(\d{1,9})|([a-z])|(?:-|\.?(?=alpha|beta|rc|pre|dev|[ab]\d))([\da-z-]+(?:\.[\da-z-]+)*))?(?:\+([\da-z.-]+))?$/i

const numbersIn = (text: string): Array<number> => (text.match(/\d+/g) ?? []).map(Number)

const readNumber = (name: string): Omit<Release, "prefix"> | undefined => {
  const [asDate, year, , month, day, time] = date.exec(name) ?? []
  const head = asDate ?? dotted.exec(name)?.[0]
  const end = head === undefined ? null : ending.exec(name.slice(head.length))
  if (head === undefined || end === null) return undefined
  const [, patch, letter, preRelease = "", build = ""] = end
  const parts = numbersIn(asDate === undefined ? head : `${year} ${month} ${day} ${time}`)
  const later = patch === undefined ? letter && Number.parseInt(letter, 36) : Number(patch)
  if (parts.length === 1 && head !== name) return undefined
  if (later) parts.push(...[0, 0].slice(0, Math.max(0, 3 - parts.length)), later)
  return parts.every(Number.isSafeInteger) ? { name, parts, preRelease, build } : undefined
}

const withoutV = (prefix: string): string => prefix.replace(/(?<![a-z])v$/i, "")

/**
 * Reads a tag that is a prefix, perhaps a `v`, and a number: `1.2.3`, `6.0`, `0.4.3.1`, `2026.07.21` or `2026-07-21`. A
 * lone number such as `v6` moves from release to release, so it counts only as a build after a prefix: `build-512`.
 */
export const readTag = (tag: string, prefix: string): Release | undefined => {
  if (!tag.startsWith(prefix) || tag.length > 255) return undefined
  const release = readNumber(tag.slice(prefix.length).replace(/^v/i, ""))
  if (release === undefined) return undefined
  const before = tag.slice(0, -release.name.length)
  const own = before === prefix ? withoutV(prefix) : prefix
  return release.parts.length > 1 || (own !== "" && own === before) ? { prefix: own, ...release } : undefined
}

/** Reads a tag whose prefix nobody has named, such as `cli-v1.2.3`. The number is the longest that ends it. */
export const readAnyTag = (tag: string): Release | undefined => {
  for (const { index } of tag.matchAll(/(?<!\d[._]?)\d/g)) {
    const release = readTag(tag, tag.slice(0, index))
    if (release !== undefined && release.parts.length > 1) return release
  }
  return undefined
}

/** Reads a tag that someone has named: by the mapping's prefix if it has that, or else by any. */
export const readNamedTag = (tag: string, prefix: string | null): Release | undefined =>
  (prefix === null ? undefined : readTag(tag, prefix)) ?? readAnyTag(tag)

/** The number in a tag that is strict semver with no prefix. Up to catalog format 6, no other tag was a release. */
export const strictNumberOf = (tag: string | null): string | undefined => {
  const name = tag?.replace(/^v/, "")
  return name !== undefined && /^\d/.test(name) && valid(name) !== null ? name : undefined
}

/** Whether a release has a pinned URL of its own. `@6.0` and `@6` are ranges. */
export const isPinned = ({ name }: Release): boolean => !/^\d{1,6}(\.\d+)?$/.test(name)

/** The ranges that can serve a release, as URLs write them without the `v`. */
export const rangesOver = ({ name, parts: [major, minor = 0] }: Release): ReadonlyArray<string> => [
  ...new Set([`${major}.${minor}`, ...(/^\d+\.0\d(?!\d)/.exec(name) ?? []), `${major}`]),
]

/** A branch or tag without its `refs/heads/` or `refs/tags/`. */
export const shortName = (ref: string): string => ref.replace(/^refs\/(heads|tags)\//, "")
