import compareBuild from "semver/functions/compare-build.js"
import satisfies from "semver/functions/satisfies.js"
import valid from "semver/functions/valid.js"
import validRange from "semver/ranges/valid.js"

const rangePrefix = "semver:"

/** The release number that a tag names, without its `v`. Tags such as `latest` and `v1` name none, and move freely. */
export const releaseOf = (tag: string | null): string | undefined => {
  const number = tag?.replace(/^v/, "")
  return number !== undefined && /^\d/.test(number) && valid(number) !== null ? number : undefined
}

/** The range in a ref such as `semver:^1`; undefined for every other ref. */
export const rangeOf = (ref: string): string | undefined =>
  ref.startsWith(rangePrefix) ? ref.slice(rangePrefix.length).trim() : undefined

/** Whether the text is a range. */
export const isRange = (text: string): boolean => text !== "" && validRange(text) !== null

/** Those of the items whose tags are releases in the range, highest first. Pre-releases only if the range names one. */
export const releasesIn = <A>(range: string, items: ReadonlyArray<A>, tagOf: (item: A) => string | null): Array<A> =>
  items
    .flatMap((item) => {
      const release = releaseOf(tagOf(item))
      return release !== undefined && satisfies(release, range) ? [{ item, release, tag: tagOf(item) ?? "" }] : []
    })
    // Of v1.0.0 and 1.0.0, always the first.
    .sort((a, b) => compareBuild(b.release, a.release) || b.tag.length - a.tag.length)
    .map(({ item }) => item)
