import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import compareBuild from "semver/functions/compare-build.js"
import { compareReleases, highestFirst, inRange, rangeOf, releasesAmong } from "../../domain/repositories/releases.js"
import type { Release } from "../../domain/repositories/tags.js"
import { readAnyTag, readTag, strictNumberOf } from "../../domain/repositories/tags.js"
import { gathered, inTurns, isDue, those, type Work } from "../../domain/turns.js"
import type { RefListing } from "../../ports/git-source.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import { SyncFailure } from "../failure.js"
import { findRef, type RefChoice, type Target, tagsIn } from "./refs.js"

/** What a mapping that follows a range makes of a repository's tags. */
export interface Following {
  /** The release to serve. */
  readonly chosen: Target
  /** Those below it that get pinned, highest first. */
  readonly earlier: ReadonlyArray<Target>
  /** Those above it, highest first. Only a mapping that still has `strictTags` has any. */
  readonly unaccepted: ReadonlyArray<Target>
  /** For such a mapping: whether it has no release but ones that nobody has accepted, or has one of those live. */
  readonly turn: "unaccepted" | "accepted" | undefined
  /** What to say of the tags that look newer, and are not followed. */
  readonly notices: ReadonlyArray<string>
}

type Tag = ReturnType<typeof tagsIn>[number]
type Tagged = Tag & { readonly release: Release }

const maxEarlierReleases = 100

const listed = (names: ReadonlyArray<string>): string =>
  names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "")

/** The highest tag of each other prefix, with that prefix. */
function* otherPrefixes(range: string, tags: ReadonlyArray<Tag>, above?: Release): Work<ReadonlyArray<string>> {
  const read = yield* gathered(tags, ({ tag }) => {
    const release = readAnyTag(tag)
    return release && (above === undefined || (release.prefix !== above.prefix && compareReleases(release, above) > 0))
      ? { tag, release }
      : undefined
  })
  const highest = new Map(
    (yield* highestFirst(range, read)).map(({ tag, release }) => [release.prefix, tag] as const).reverse(),
  )
  return [...highest].map(([prefix, tag]) => `${tag} (${prefix === "" ? "no prefix" : `prefix ${prefix}`})`).sort()
}

/** The tags that begin with a higher number and can't be read, such as `v7` or `v7.x`. */
const unreadable = (
  range: string,
  tags: ReadonlyArray<Tag>,
  prefix: string,
  chosen: Release,
): Work<ReadonlyArray<string>> => {
  const isWanted = inRange(range)
  return gathered(tags, ({ tag }) => {
    const [start] = (tag.startsWith(prefix) && /^v?\d{1,9}(\.\d{1,9})*/i.exec(tag.slice(prefix.length))) || []
    if (start === undefined || readTag(tag, prefix) !== undefined) return undefined
    const seeming = { ...chosen, parts: start.replace(/^v/i, "").split(".").map(Number), preRelease: "", build: "" }
    return isWanted(seeming) && compareReleases(seeming, chosen) > 0 ? tag : undefined
  })
}

function* noRelease(range: string, tags: ReadonlyArray<Tag>, prefix: string): Work<SyncFailure> {
  const [other] = yield* highestFirst("*", yield* releasesAmong(tags, prefix))
  const others = other === undefined ? yield* otherPrefixes("*", tags) : []
  const hint =
    other !== undefined
      ? `Its highest release is ${other.tag}.`
      : `It has no tag like ${prefix || "v"}1.2.3.${others.length > 0 ? ` Change the tag prefix (--tag-prefix) to follow ${listed(others)}.` : ""}`
  return new SyncFailure({
    code: "unknown_ref",
    message: `The repository has no release in the range "${range}". ${hint}`,
  })
}

interface SortedTags {
  /** The releases in the range, highest first, each number once. */
  readonly all: ReadonlyArray<Tagged>
  /** The tags that are no releases under the prefix. */
  readonly rest: ReadonlyArray<Tag>
}

// The mappings of one repository share a listing, and mostly a range.
const sortedTags = new WeakMap<RefListing, Map<string, SortedTags>>()

function* sortTags(listing: RefListing, range: string, prefix: string): Work<SortedTags> {
  const known = sortedTags.get(listing) ?? new Map<string, SortedTags>()
  const key = `${range}\n${prefix}`
  const before = known.get(key)
  if (before !== undefined) return before
  const tags = tagsIn(listing)
  const releases = yield* releasesAmong(tags, prefix)
  const read = new Set(releases.map(({ tag }) => tag))
  const found = {
    all: (yield* highestFirst(range, releases)).filter(
      ({ release }, index, all) => release.name !== all[index - 1]?.release.name,
    ),
    rest: yield* those(tags, ({ tag }) => !read.has(tag)),
  }
  sortedTags.set(listing, known.set(key, found))
  return found
}

function* highestBySemver(strict: ReadonlyArray<Tagged>): Work<Tagged | undefined> {
  let highest = strict[0]
  for (const one of strict) {
    if (highest && compareBuild(one.release.name, highest.release.name) > 0) highest = one
    if (isDue()) yield
  }
  return highest
}

/**
 * Chooses among a repository's tags. A mapping with `strictTags` keeps to strict semver, and to the tag that is live,
 * since a stray old tag such as `2019.1` would otherwise outrank all its releases after an upgrade.
 */
export function* follow(
  range: string,
  { tagPrefix, strictTags }: Pick<MappingRow, "tagPrefix" | "strictTags">,
  listing: RefListing,
  {
    liveTag,
    wasPassedOver,
  }: { readonly liveTag?: string | null | undefined; readonly wasPassedOver: (tag: string) => boolean } = {
    wasPassedOver: () => false,
  },
): Work<Either.Either<Following, SyncFailure>> {
  const prefix = tagPrefix ?? ""
  const { all, rest } = yield* sortTags(listing, range, prefix)
  const [top] = all
  if (top === undefined) return Either.left(yield* noRelease(range, tagsIn(listing), prefix))
  const strict = strictTags ? yield* those(all, ({ tag }) => strictNumberOf(tag) !== undefined) : []
  const former = yield* highestBySemver(strict)
  const live = all.findIndex(({ tag }) => tag === liveTag)
  const isLiveWider = strictTags && live >= 0 && (former === undefined || live < all.indexOf(former))
  // Someone has promoted such a release. Only a higher one that was put to them, and is not live, keeps the mapping as it is.
  const isAccepted = isLiveWider && !all.slice(0, live).some(({ tag }) => wasPassedOver(tag))
  const chosen = (!strictTags || isAccepted ? top : isLiveWider ? all[live] : former) ?? top
  const at = all.indexOf(chosen)
  const others = tagPrefix === null ? yield* otherPrefixes(range, rest, chosen.release) : []
  const unread = yield* unreadable(range, rest, prefix, chosen.release)
  const toTarget = ({ commit, tag, release }: typeof top): Target => ({ commit, tag, release: release.name })
  const turn = isAccepted ? "accepted" : strictTags && !isLiveWider && former === undefined ? "unaccepted" : undefined
  const kept = strictTags && turn !== "accepted" ? new Set(strict) : undefined
  return Either.right({
    chosen: toTarget(chosen),
    earlier: all
      .slice(at + 1)
      .filter((one) => kept?.has(one) ?? true)
      .slice(0, maxEarlierReleases)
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
): Effect.Effect<Either.Either<Target, SyncFailure> | undefined> => {
  const range = rangeOf(choice.gitRef)
  return range === undefined
    ? Effect.sync(() => findRef(choice, listing))
    : Effect.map(
        inTurns(() => follow(range, choice, listing)),
        Either.map(({ chosen }) => chosen),
      )
}
