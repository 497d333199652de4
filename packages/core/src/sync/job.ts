import type * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { strictNumberOf } from "../domain/repositories/tags.js"
import type { Signature } from "../domain/signatures.js"
import type { Signed } from "../domain/signers/signed.js"
import { isoTime } from "../domain/time.js"
import type { GitCommit } from "../ports/git-source.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Sighting } from "../records/versions/origins.js"
import type { SyncStep } from "../records/versions/run.js"
import type { VersionRow } from "../records/versions/version.js"
import type { Script } from "../scripts/prepare.js"
import type { SyncFailure } from "./failure.js"
import type { Following } from "./git/following.js"
import { type SyncProgress, unheard } from "./progress.js"

/** One mapping's part in a sync, and the notes for its run record. */
export class Job {
  readonly startedAt: string
  readonly steps: Array<SyncStep> = []
  readonly notices: Array<string> = []
  /** The versions that it began to hold. */
  readonly held: Array<VersionRow> = []
  /** How many of those listeners have been told of. */
  heldTold = 0
  commit: string | null = null
  /** What it made of the repository's tags, if its ref is a range. */
  following: Following | undefined
  /** Why whatever it finds must be held. */
  hold: string | undefined
  /** The jobs that read the other releases, lowest first. */
  earlier: ReadonlyArray<Job> = []
  /** Whether the Git source found its repository large. */
  isLarge = false
  /** How many of the earlier releases it pinned. */
  pinned = 0
  /** Whether its release may be from before the publisher began to sign. It can't go live by this sync. */
  mayBeUnsigned = false
  readonly #start: bigint

  constructor(
    /** The mapping as it was when its lease was taken. */
    readonly row: MappingRow,
    readonly live: VersionRow | undefined,
    readonly tagsRead: ReadonlyArray<Sighting>,
    readonly clock: Clock.Clock,
    readonly tell: (progress: SyncProgress) => void = unheard,
  ) {
    this.startedAt = isoTime(clock.unsafeCurrentTimeMillis())
    this.#start = clock.unsafeCurrentTimeNanos()
  }

  get elapsedMs(): number {
    return Math.round(Number(this.clock.unsafeCurrentTimeNanos() - this.#start) / 1e6)
  }

  did(description: string): void {
    this.steps.push({ description: plainText(description), atMs: this.elapsedMs })
    this.tell({ kind: "step", publicPath: this.row.publicPath, description: plainText(description) })
  }

  /** A step that the person who asked for the sync should hear of. */
  notice(sentence: string): void {
    this.notices.push(plainText(sentence))
    this.did(sentence.replace(/\.$/, ""))
  }

  /**
   * Whether the file was read at this tag and commit before. Without a tag there is nothing to remember. A tag that an
   * older get-installer took for no release is read again; with `anew`, so is every tag that only such a one has read.
   */
  hasRead({ commit, tag, release }: Sighting, anew?: "anew"): boolean {
    const isCurrent = (seen: Sighting): boolean =>
      seen.release !== null || (!anew && (strictNumberOf(tag) ?? "") === release)
    return tag === null || this.tagsRead.some((seen) => seen.tag === tag && seen.commit === commit && isCurrent(seen))
  }
}

/** A file from Git, and where it was found. */
export interface Found<Content> {
  readonly commit: GitCommit
  readonly tag: string | null
  /** The number of the release that the tag is; empty if it is none. */
  readonly release: string
  /** Why it must be held, whatever it is. */
  readonly hold?: string | undefined
  /** It was uploaded before, as the same release. */
  readonly isRepeat?: boolean | undefined
  /** If it has been through `beforePublish`: what its version keeps of that. */
  readonly hook?: { readonly input: string; readonly hold: string | null }
  /** The publisher's, as `readSignatures` gives them. */
  readonly signatures?: ReadonlyArray<Signature>
  /** Which of the mapping's signers vouches for it. */
  readonly signed?: Signed | undefined
  /** The file's id in Git, if that is its hash. */
  readonly fileId?: string | undefined
  /** The live script, if the file is the one that the last sync made it from. It needs no check, and is in the store. */
  readonly unchanged?: Script | undefined
  readonly content: Content
}

/** How a job stands: failed, done because Git has nothing new (null), or with something in hand. */
export interface Standing<A> {
  readonly job: Job
  readonly result: Either.Either<A | null, SyncFailure>
}

/** A job whose file has been read. */
export type Reading = Standing<Found<Uint8Array>>

/** A job whose file has been through the checks. */
export type Checked = Standing<Found<Script>>

/** The standing of a job that failed. */
export const failed = (job: Job, failure: SyncFailure): Standing<never> => ({ job, result: Either.left(failure) })

/** Takes the jobs that have something in hand one step further. */
export const advance = <A, B, E, R>(
  standings: ReadonlyArray<Standing<A>>,
  step: (value: A, job: Job) => Effect.Effect<Standing<B>["result"], E, R>,
): Effect.Effect<ReadonlyArray<Standing<B>>, E, R> =>
  Effect.forEach(standings, ({ job, result }): Effect.Effect<Standing<B>, E, R> => {
    if (Either.isLeft(result)) return Effect.succeed(failed(job, result.left))
    if (result.right === null) return Effect.succeed({ job, result: Either.right(null) })
    return Effect.map(step(result.right, job), (next) => ({ job, result: next }))
  })

/** What the jobs have in hand. */
export const inHand = <A>(standings: ReadonlyArray<Standing<A>>): ReadonlyArray<A> =>
  standings.flatMap(({ result }) => (Either.isRight(result) && result.right !== null ? [result.right] : []))

/** Text from a repository, made safe to store and to print: no control characters, and no great length. */
export const plainText = (text: string, maxLength = 2000): string =>
  (text.length > maxLength ? `${text.slice(0, maxLength)}…` : text).replace(/[\p{Cc}\p{Cs}]/gu, " ")
