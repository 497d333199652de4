import Range from "semver/classes/range.js"
import comparePreReleases from "semver/functions/compare.js"
import validRange from "semver/ranges/valid.js"
import { gathered, sorted, those, type Work } from "../turns.js"
import { type Release, readTag } from "./tags.js"

const rangePrefix = "semver:"

/** The range in a ref such as `semver:^1`; undefined for every other ref. */
export const rangeOf = (ref: string): string | undefined =>
  ref.startsWith(rangePrefix) ? ref.slice(rangePrefix.length).trim() : undefined

// Dates are written with them, and semver allows none.
const withoutLeadingZeros = (text: string): string => text.replace(/(?<![\da-z-])0+(?=\d+(?![\da-z-]))/gi, "")

/** Whether the text is a range. */
export const isRange = (text: string): boolean => text !== "" && validRange(withoutLeadingZeros(text)) !== null

const asSemver = ([major, minor = 0, patch = 0]: ReadonlyArray<number>, preRelease: string): string =>
  `${major}.${minor}.${patch}${preRelease && `-${withoutLeadingZeros(preRelease)}`}`

/** Tests releases against a range, which goes by their first three parts. Pre-releases only if the range names one. */
export const inRange = (text: string): ((release: Release) => boolean) => {
  const range = new Range(withoutLeadingZeros(text))
  return ({ parts, preRelease }) => range.test(asSemver(parts, preRelease))
}

// So that b10 comes after b9.
const sortable = (build: string): string =>
  build.replace(/\d+/g, (digits) => digits.padStart(20, "0")).replaceAll(".", " ")

/** Above zero when `a` is the later release. */
export const compareReleases = (a: Release, b: Release): number => {
  for (let index = 0; index < Math.max(a.parts.length, b.parts.length); index++) {
    const difference = (a.parts[index] ?? 0) - (b.parts[index] ?? 0)
    if (difference !== 0) return difference
  }
  const [first, second] = [sortable(a.build), sortable(b.build)]
  const byPreRelease = comparePreReleases(asSemver([0], a.preRelease), asSemver([0], b.preRelease))
  return byPreRelease || Number(first > second) - Number(first < second)
}

/**
 * Reads the tags that have a prefix as releases. `v1.2` beside `v1.2.3` is none: it stands for the newest of its line,
 * and moves.
 */
export function* releasesAmong<A extends { readonly tag: string | null }>(
  items: ReadonlyArray<A>,
  prefix: string,
): Work<ReadonlyArray<A & { readonly release: Release }>> {
  const lines = new Set<string>()
  const all = yield* gathered(items, (item) => {
    const release = item.tag === null ? undefined : readTag(item.tag, prefix)
    // `3.3a` is not in the line of `3.3`, but after it.
    if (release?.preRelease === "" && !/^[^+]*[a-z]/i.test(release.name)) {
      for (const length of [1, 2]) if (release.parts.length > length) lines.add(release.parts.slice(0, length).join())
    }
    return release && { ...item, release }
  })
  return yield* those(all, ({ release }) => release.preRelease !== "" || !lines.has(release.parts.join()))
}

/** Those of some releases that are in a range, highest first. Of `v1.0.0` and `1.0.0`, always the first. */
export function* highestFirst<A extends { readonly tag: string | null; readonly release: Release }>(
  range: string,
  items: ReadonlyArray<A>,
): Work<ReadonlyArray<A>> {
  const isWanted = inRange(range)
  return yield* sorted(
    yield* those(items, ({ release }) => isWanted(release)),
    (a, b) => compareReleases(b.release, a.release) || (b.tag?.length ?? 0) - (a.tag?.length ?? 0),
  )
}
