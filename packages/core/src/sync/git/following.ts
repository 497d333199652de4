import * as Either from "effect/Either"
import compareBuild from "semver/functions/compare-build.js"
import { compareReleases, highestFirst, inRange, rangeOf, releasesAmong } from "../../domain/repositories/releases.js"
import type { Release } from "../../domain/repositories/tags.js"
import { readAnyTag, readTag, strictNumberOf } from "../../domain/repositories/tags.js"
import type { RefListing } from "../../ports/git-source.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import { SyncFailure } from "../failure.js"
import { findRef, type RefChoice, type Target, tagsIn } from "./refs.js"

/** What a mapping that follows a range makes of a repository's tags. */
export interface Following {
  /** The release to serve. */
  readonly chosen: Target
  /** Those below it, highest first. */
  readonly earlier: ReadonlyArray<Target>
  /** Those above it, highest first. Only a mapping that still has `strictTags` has any. */
  readonly unaccepted: ReadonlyArray<Target>
  /** For such a mapping: whether it has no release but ones that nobody has accepted, or has one of those live. */
  readonly turn: "unaccepted" | "accepted" | undefined
  /** What to say of the tags that look newer, and are not followed. */
  readonly notices: ReadonlyArray<string>
}

type Tag = ReturnType<typeof tagsIn>[number]

const listed = (names: ReadonlyArray<string>): string =>
  names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "")

/** The highest tag of each other prefix, with that prefix. */
const otherPrefixes = (range: string, tags: ReadonlyArray<Tag>, above?: Release): ReadonlyArray<string> => {
  const read = tags.flatMap(({ tag }) => {
    const release = readAnyTag(tag)
    return release && (above === undefined || (release.prefix !== above.prefix && compareReleases(release, above) > 0))
      ? [{ tag, release }]
      : []
  })
  const highest = new Map(
    highestFirst(range, read)
      .reverse()
      .map(({ tag, release }) => [release.prefix, tag]),
  )
  return [...highest].map(([prefix, tag]) => `${tag} (${prefix === "" ? "no prefix" : `prefix ${prefix}`})`).sort()
}

/** The tags that begin with a higher number and can't be read, such as `v7` or `v7.x`. */
const unreadable = (
  range: string,
  tags: ReadonlyArray<Tag>,
  prefix: string,
  chosen: Release,
): ReadonlyArray<string> => {
  const isWanted = inRange(range)
  return tags.flatMap(({ tag }) => {
    const [start] = (tag.startsWith(prefix) && /^v?\d{1,9}(\.\d{1,9})*/i.exec(tag.slice(prefix.length))) || []
    if (start === undefined || readTag(tag, prefix) !== undefined) return []
    const seeming = { ...chosen, parts: start.replace(/^v/i, "").split(".").map(Number), preRelease: "", build: "" }
    return isWanted(seeming) && compareReleases(seeming, chosen) > 0 ? [tag] : []
  })
}

const noRelease = (range: string, tags: ReadonlyArray<Tag>, prefix: string): SyncFailure => {
  const [other] = highestFirst("*", releasesAmong(tags, prefix))
  const others = other === undefined ? otherPrefixes("*", tags) : []
  const hint =
    other !== undefined
      ? `Its highest release is ${other.tag}.`
      : `It has no tag like ${prefix || "v"}1.2.3.${others.length > 0 ? ` Change the tag prefix (--tag-prefix) to follow ${listed(others)}.` : ""}`
  return new SyncFailure({
    code: "unknown_ref",
    message: `The repository has no release in the range "${range}". ${hint}`,
  })
}

/**
 * Chooses among a repository's tags. A mapping with `strictTags` keeps to strict semver, and to the tag that is live,
 * since a stray old tag such as `2019.1` would otherwise outrank all its releases after an upgrade.
 */
export const follow = (
  range: string,
  { tagPrefix, strictTags }: Pick<MappingRow, "tagPrefix" | "strictTags">,
  listing: RefListing,
  {
    liveTag,
    wasPassedOver,
  }: { readonly liveTag?: string | null | undefined; readonly wasPassedOver: (tag: string) => boolean } = {
    wasPassedOver: () => false,
  },
): Either.Either<Following, SyncFailure> => {
  const [tags, prefix] = [tagsIn(listing), tagPrefix ?? ""]
  const all = highestFirst(range, releasesAmong(tags, prefix)).filter(
    ({ release }, index, sorted) => release.name !== sorted[index - 1]?.release.name,
  )
  const [top] = all
  if (top === undefined) return Either.left(noRelease(range, tags, prefix))
  const strict = strictTags ? all.filter(({ tag }) => strictNumberOf(tag) !== undefined) : []
  const [former] = strict.toSorted((a, b) => compareBuild(b.release.name, a.release.name))
  const live = all.findIndex(({ tag }) => tag === liveTag)
  const isLiveWider = strictTags && live >= 0 && (former === undefined || live < all.indexOf(former))
  // Someone has promoted such a release. Only a higher one that was put to them, and is not live, keeps the mapping as it is.
  const isAccepted = isLiveWider && !all.slice(0, live).some(({ tag }) => wasPassedOver(tag))
  const chosen = (!strictTags || isAccepted ? top : isLiveWider ? all[live] : former) ?? top
  const at = all.indexOf(chosen)
  const others = tagPrefix === null ? otherPrefixes(range, tags, chosen.release) : []
  const unread = unreadable(range, tags, prefix, chosen.release)
  const toTarget = ({ commit, tag, release }: typeof top): Target => ({ commit, tag, release: release.name })
  const turn = isAccepted ? "accepted" : strictTags && !isLiveWider && former === undefined ? "unaccepted" : undefined
  const kept = new Set(strictTags && turn !== "accepted" ? strict : all)
  return Either.right({
    chosen: toTarget(chosen),
    earlier: all
      .slice(at + 1)
      .filter((one) => kept.has(one))
      .map(toTarget),
    unaccepted: all.slice(0, at).map(toTarget),
    turn,
    notices: [
      others.length > 0 &&
        `Passed over tags that look newer than ${chosen.tag}: ${listed(others)}. To follow those, set the tag prefix (--tag-prefix).`,
      unread.length > 0 &&
        `Passed over tags that look newer than ${chosen.tag}, and are no release numbers: ${listed(unread)}.`,
    ].filter((notice) => notice !== false),
  })
}

/** Finds a ref or a range, for a look at the repository that is no sync. Undefined when nothing has that name. */
export const findRefOrRange = (
  choice: RefChoice & Pick<MappingRow, "strictTags">,
  listing: RefListing,
): Either.Either<Target, SyncFailure> | undefined => {
  const range = rangeOf(choice.gitRef)
  return range === undefined
    ? findRef(choice, listing)
    : Either.map(follow(range, choice, listing), ({ chosen }) => chosen)
}
