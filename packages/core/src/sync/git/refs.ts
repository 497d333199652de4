import * as Either from "effect/Either"
import { InvalidInput } from "../../domain/errors.js"
import type { RefAndFile } from "../../domain/repositories/file-page.js"
import { isRange, rangeOf, releasesIn } from "../../domain/repositories/releases.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import type { GitRef, RefListing } from "../../ports/git-source.js"
import { SyncFailure } from "../failure.js"

/** What a mapping's ref stands for at one moment. */
export interface Target {
  /** Shortened, if the ref was a shortened id that no branch or tag points at. */
  readonly commit: string
  readonly tag: string | null
}

/** Every branch and tag. */
export const allRefPrefixes: ReadonlyArray<string> = ["refs/heads/", "refs/tags/"]

const isFullId = (ref: string): boolean => /^[0-9a-f]{40}$/i.test(ref)
const mayBeId = (ref: string): boolean => /^[0-9a-f]{7,40}$/i.test(ref)
const shortName = (name: string): string => name.replace(/^refs\/(heads|tags)\//, "")
const fullNames = (ref: string): ReadonlyArray<string> =>
  ref.startsWith("refs/") ? [ref] : allRefPrefixes.map((prefix) => prefix + ref)

const targetOf = ({ name, commit }: GitRef): Target => ({
  commit,
  tag: name.startsWith("refs/tags/") ? shortName(name) : null,
})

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

/** What to ask a host for, so as to find `ref` without listing all of its refs. */
export const prefixesFor = (ref: string): ReadonlyArray<string> =>
  isFullId(ref) ? [] : ref === "HEAD" ? ["refs/heads/"] : rangeOf(ref) === undefined ? fullNames(ref) : ["refs/tags/"]

/** The release tags in a range, highest first. */
export const findReleases = (range: string, listing: RefListing): ReadonlyArray<Target> =>
  releasesIn(range, listing.refs.map(targetOf), ({ tag }) => tag)

const findHighest = (range: string, listing: RefListing): Either.Either<Target, SyncFailure> => {
  const [highest] = findReleases(range, listing)
  if (highest !== undefined) return Either.right(highest)
  const [other] = findReleases("*", listing)
  const hint = other === undefined ? "It has no tag like v1.2.3." : `Its highest release is ${other.tag}.`
  return Either.left(
    new SyncFailure({ code: "unknown_ref", message: `The repository has no release in the range "${range}". ${hint}` }),
  )
}

/** Finds `ref` in a listing made with `prefixesFor`. Undefined when no branch or tag has that name. */
export const findRef = (ref: string, listing: RefListing): Either.Either<Target, SyncFailure> | undefined => {
  if (isFullId(ref)) return Either.right({ commit: ref.toLowerCase(), tag: null })
  const range = rangeOf(ref)
  if (range !== undefined) return findHighest(range, listing)
  const names = fullNames(ref === "HEAD" ? `refs/heads/${listing.defaultBranch ?? ""}` : ref)
  const [match, other] = listing.refs.filter(({ name }) => names.includes(name))
  if (other === undefined) return match && Either.right(targetOf(match))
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
    return Either.right({ commit: other === undefined ? (tip ?? id) : id, tag: null })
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
