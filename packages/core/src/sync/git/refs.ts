import * as Either from "effect/Either"
import { InvalidInput } from "../../domain/errors.js"
import type { RefAndFile } from "../../domain/repositories/file-page.js"
import { isRange, rangeOf, releasesAmong } from "../../domain/repositories/releases.js"
import type { Release } from "../../domain/repositories/tags.js"
import { readAnyTag, readNamedTag, shortName } from "../../domain/repositories/tags.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import { atOnce } from "../../domain/turns.js"
import type { GitRef, RefListing } from "../../ports/git-source.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import { SyncFailure } from "../failure.js"

/** What a mapping's ref stands for at one moment. */
export interface Target {
  /** Shortened, if the ref was a shortened id that no branch or tag points at. */
  readonly commit: string
  readonly tag: string | null
  /** The number of the release that the tag is; empty if it is none. */
  readonly release: string
}

/** What decides a mapping's commit. */
export type RefChoice = Pick<MappingRow, "gitRef" | "tagPrefix">

/** Every branch and tag. */
export const allRefPrefixes: ReadonlyArray<string> = ["refs/heads/", "refs/tags/"]

const isFullId = (ref: string): boolean => /^[0-9a-f]{40}$/i.test(ref)
const mayBeId = (ref: string): boolean => /^[0-9a-f]{7,40}$/i.test(ref)

const fullNames = (ref: string): ReadonlyArray<string> =>
  ref.startsWith("refs/") ? [ref] : allRefPrefixes.map((prefix) => prefix + ref)

/** Checks a ref that a person typed against Git's rules for names. */
export const parseRef = (input: string): Either.Either<string, InvalidInput> => {
  const ref = input.trim()
  const refuse = (message: string): Either.Either<never, InvalidInput> =>
    Either.left(new InvalidInput({ field: "gitRef", message }))
  if (ref === "") return refuse("The ref cannot be empty. Give a branch, a tag or a commit id.")
  if (ref.length > 255) return refuse("The ref is longer than 255 characters.")
  const range = rangeOf(ref)
  if (range !== undefined) {
    return isRange(range) && !/\p{Cc}/u.test(range)
      ? Either.right(ref)
      : refuse(`${JSON.stringify(range)} is not a range of releases. Give one like semver:^1, semver:~1.2 or semver:*.`)
  }
  return /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/.]|\/\.|[/.]$|\.lock(\/|$)/u.test(ref)
    ? refuse(`${JSON.stringify(ref)} is not a name that Git allows. Give a branch, a tag or a commit id.`)
    : Either.right(ref)
}

// Whether `v1.2` is a release depends on the tags beside it, which may be written with or without the `v`.
const siblingsOf = (ref: string): ReadonlyArray<string> => {
  const release = readAnyTag(shortName(ref))
  return release?.parts.length === 2
    ? ["", "v"].map((letter) => `refs/tags/${release.prefix}${letter}${release.name}`)
    : []
}

/** What to ask a host for, so as to find `ref` without listing all of its refs. */
export const prefixesFor = (ref: string): ReadonlyArray<string> => {
  if (isFullId(ref)) return []
  if (ref === "HEAD") return ["refs/heads/"]
  return rangeOf(ref) === undefined ? [...new Set([...fullNames(ref), ...siblingsOf(ref)])] : ["refs/tags/"]
}

/** The tags in a listing. */
export const tagsIn = ({ refs }: RefListing): ReadonlyArray<{ readonly commit: string; readonly tag: string }> =>
  refs
    .filter(({ name }) => name.startsWith("refs/tags/"))
    .map(({ name, commit }) => ({ commit, tag: name.slice("refs/tags/".length) }))

const targetOf = ({ name, commit }: GitRef, { tagPrefix }: RefChoice, listing: RefListing): Target => {
  if (!name.startsWith("refs/tags/")) return { commit, tag: null, release: "" }
  const tag = shortName(name)
  const read = readNamedTag(tag, tagPrefix)
  const isLine = (release: Release): boolean =>
    release.parts.length < 3 &&
    !atOnce(releasesAmong(tagsIn(listing), release.prefix)).some((other) => other.tag === tag)
  return { commit, tag, release: read === undefined || isLine(read) ? "" : read.name }
}

/** Finds a ref that is no range in a listing made with `prefixesFor`. Undefined when no branch or tag has that name. */
export const findRef = (choice: RefChoice, listing: RefListing): Either.Either<Target, SyncFailure> | undefined => {
  const ref = choice.gitRef
  if (isFullId(ref)) return Either.right({ commit: ref.toLowerCase(), tag: null, release: "" })
  const names = fullNames(ref === "HEAD" ? `refs/heads/${listing.defaultBranch ?? ""}` : ref)
  const [match, other] = listing.refs.filter(({ name }) => names.includes(name))
  if (other === undefined) return match && Either.right(targetOf(match, choice, listing))
  const message = `"${ref}" is both a branch and a tag. Set the ref to refs/heads/${ref} or refs/tags/${ref}.`
  return Either.left(new SyncFailure({ code: "ambiguous_ref", message }))
}

/** Deals with a ref that `findRef` did not find, given every branch and tag: it is a shortened id, or a mistake. */
export const explainRef = (ref: string, listing: RefListing): Either.Either<Target, SyncFailure> => {
  if (listing.refs.length === 0) {
    const message = "The repository is empty: it has no branches or tags. Push a commit, then sync again."
    return Either.left(new SyncFailure({ code: "empty_repository", message }))
  }
  if (mayBeId(ref)) {
    const id = ref.toLowerCase()
    const [tip, other] = new Set(listing.refs.map(({ commit }) => commit).filter((commit) => commit.startsWith(id)))
    return Either.right({ commit: other === undefined ? (tip ?? id) : id, tag: null, release: "" })
  }
  const near = nearest(
    shortName(ref),
    listing.refs.map(({ name }) => shortName(name)),
  )
  const fallback = listing.defaultBranch === null ? "" : ` Its default branch is "${listing.defaultBranch}".`
  const message = `The repository has no branch or tag "${ref}".${fallback}${didYouMean(near)}`
  return Either.left(new SyncFailure({ code: "unknown_ref", message }))
}

/** The reading of a pasted address whose ref exists. The ref is spelled out in full only where it must be. */
export const chooseReading = (readings: ReadonlyArray<RefAndFile>, listing: RefListing): RefAndFile | undefined => {
  const has = (name: string): boolean => listing.refs.some((ref) => ref.name === name)
  for (const { ref, file, kind } of readings) {
    if (ref === undefined || ref === "HEAD" || isFullId(ref)) return { ref, file }
    if (kind === undefined ? fullNames(ref).some(has) : has(`refs/${kind}/${ref}`)) {
      return { ref: kind !== undefined && fullNames(ref).every(has) ? `refs/${kind}/${ref}` : ref, file }
    }
  }
  return undefined
}
