import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { rangeOf } from "../domain/repositories/releases.js"
import { inTurns } from "../domain/turns.js"
import type { RefListing } from "../ports/git-source.js"
import type { SyncFailure } from "./failure.js"
import { follow } from "./git/following.js"
import type { Target } from "./git/refs.js"
import { findRef } from "./git/refs.js"
import { Job } from "./job.js"

const widerReason = (tag: string | null): string =>
  `The tag ${tag} counts as a newer release since get-installer was upgraded. Promote this version to follow such tags, or reject it if the tag is a stray.`

type Chosen = Either.Either<Target, SyncFailure>

const followRange = (job: Job, range: string, listing: RefListing): Effect.Effect<Chosen> =>
  Effect.map(
    inTurns(() =>
      follow(range, job.row, listing, {
        liveTag: job.live?.tag,
        wasPassedOver: (tag) => job.tagsRead.some((seen) => seen.tag === tag),
      }),
    ),
    Either.map((following) => {
      const { chosen, earlier, unaccepted, turn, notices } = following
      job.following = following
      if (turn === "unaccepted") job.hold = widerReason(chosen.tag)
      for (const notice of notices) job.notice(notice)
      // Not only at the first sync: two releases can come between two syncs, and a fix can come to an older line.
      const unread = earlier.filter((release) => turn === "accepted" || !job.hasRead(release))
      const above = unaccepted.filter((release) => !job.hasRead(release, "anew")).slice(0, 1)
      job.earlier = [...unread.reverse(), ...above].map((release) => {
        const side = new Job(
          { ...job.row, gitRef: `refs/tags/${release.tag}`, syncedCommit: null },
          undefined,
          [],
          job.clock,
        )
        if (above.includes(release)) side.hold = widerReason(release.tag)
        else side.mayBeUnsigned = true
        return side
      })
      return chosen
    }),
  )

/** Finds what a job's ref stands for, and plans the other releases to read. Undefined if the listing lacks the ref. */
export const chooseTarget = (job: Job, listing: RefListing): Effect.Effect<Chosen | undefined> => {
  const range = rangeOf(job.row.gitRef)
  return range === undefined ? Effect.sync(() => findRef(job.row, listing)) : followRange(job, range, listing)
}
