import { readTag } from "../repositories/tags.js"
import { signatureEndings } from "../signatures.js"
import { pinnedPath, proofEndings } from "./command.js"

/** What stands for a pin or a range in an alias. */
export const placeholder = "{version}"

/** An alias with `{version}`, as the text on both sides of that. */
export interface Template {
  readonly before: string
  readonly after: string
}

/** An address, and the version that a URL asks of it. */
export interface Versioned {
  readonly path: string
  readonly name: string
}

/** The range that a name such as `v1.2` asks for. Seven digits and more are a commit. */
export const rangeIn = (name: string): string | undefined => /^v?((?:0|[1-9]\d{0,5})(?:\.\d{1,9})?)$/.exec(name)?.[1]

/** Whether text can name a version: a release, a range, `latest`, a commit or a hash. */
export const isVersionName = (name: string): boolean =>
  name === "latest" ||
  rangeIn(name) !== undefined ||
  /^(?:[\da-f]{7,40}|sha256-[\da-f]{64})$/i.test(name) ||
  // `1.0.0-rc.1.sig` reads as a release too, but is the signature of one.
  (readTag(name, "") !== undefined && ![...proofEndings, ...signatureEndings].some((ending) => name.endsWith(ending)))

/** The template that an alias is, if it is one. A version's `v` is optional, so `v{version}` is `{version}`. */
export const templateOf = (path: string): Template | undefined => {
  const at = path.indexOf(placeholder)
  return at < 0
    ? undefined
    : { before: path.slice(0, at).replace(/(?<![a-z])v$/i, ""), after: path.slice(at + placeholder.length) }
}

/** The ways to write one address: a template's are with and without `v`. */
export const spellingsOf = (path: string): ReadonlyArray<string> => {
  const template = templateOf(path)
  if (template === undefined || /[a-z]$/i.test(template.before)) return [path]
  return ["", "v", "V"].map((letter) => template.before + letter + placeholder + template.after)
}

/** The version that a path names in the place of a template's `{version}`. */
export const versionIn = ({ before, after }: Template, path: string): string | undefined => {
  if (!path.startsWith(before) || !path.endsWith(after)) return undefined
  const name = path.slice(before.length, path.length - after.length)
  return isVersionName(name) ? name : undefined
}

// These stand for the forms of a version, wherever two templates differ in the text around it.
const samples = ["1", "1.2", "1.2.3", "latest", "abcdef0"]

const segmentCovers = (one: string, other: string): boolean => {
  const template = templateOf(one)
  if (template === undefined) return one === other
  const filled = templateOf(other)
  const texts = filled === undefined ? [other] : samples.map((name) => filled.before + name + filled.after)
  return texts.some((text) => versionIn(template, text) !== undefined)
}

/** Whether two addresses, with or without `{version}`, have a URL in common. */
export const overlaps = (one: string, other: string): boolean => {
  const [first, second] = [one.split("/"), other.split("/")]
  return (
    first.length === second.length &&
    first.every((a, index, _, b = second[index] ?? "") => segmentCovers(a, b) || segmentCovers(b, a))
  )
}

// After a file's name, a version would hide its ending.
const takesVersionAfter = (path: string): boolean => !/\.[^/]*$/.test(path)

/** Reads `tool/@1.2.3/install.sh`, and also `tool/@1.2.3` or `@1.2.3` for an address with no ending. */
export const readVersioned = (path: string): Versioned | undefined => {
  if (!path.includes("@")) return undefined
  const [, folder = "", name = "", file] = /^(.*\/)?@([^/]+)\/([^/]+)$/s.exec(path) ?? []
  if (isVersionName(name) || name.startsWith("preview-")) return { path: folder + file, name }
  const [, address = "", last = ""] = /^(?:(.*)\/)?@([^/]+)$/s.exec(path) ?? []
  return isVersionName(last) && takesVersionAfter(address) ? { path: address, name: last } : undefined
}

/** The paths at which an address serves some version. */
export const versionedPaths = (path: string, name: string): ReadonlyArray<string> => {
  const template = templateOf(path)
  if (template !== undefined) return [template.before + name + template.after]
  if (path === "") return [`@${name}`]
  return [pinnedPath(path, name), ...(takesVersionAfter(path) ? [`${path}/@${name}`] : [])]
}

/** Why an alias can't hold `{version}` as it does, if it can't. */
export const faultOfTemplate = (path: string): string | undefined => {
  const count = path.split(placeholder).length - 1
  if (count > 1) return `It can hold ${placeholder} only once.`
  return count === 1 && /(?:^|\/)@[^/]*$/.test(path)
    ? `Versions after an @ work under every alias, so leave the part with the @ out.`
    : undefined
}
