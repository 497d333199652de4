import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { sequential } from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import { whereDeployKeysGo } from "../../domain/repositories/ssh.js"
import { Settings } from "../../domain/settings.js"
import { afterPauses, stopwatch } from "../../domain/time.js"
import { type GitError, type GitRepository, GitSource, type RefListing } from "../../ports/git-source.js"
import { SyncFailure } from "../failure.js"
import { type Remote, redact } from "./remote.js"

const retryDelaysMs = [200, 600, 1800]
// A brief visit is a question on the way to a sync. It must leave the person's patience for the sync.
const briefShare = 1 / 4

// Hosts tell a key that they don't know here that there is no such repository.
const adviceOnKey = ({ reason }: GitError, { url, deployKey }: Remote): string =>
  deployKey && (reason === "unauthorized" || reason === "not_found")
    ? ` Add this read-only deploy key ${whereDeployKeysGo(url)}: ${deployKey}`
    : ""

/** Runs `use` on an open repository. */
export type Opener = <A, R>(
  remote: Remote,
  use: (repository: GitRepository) => Effect.Effect<A, GitError, R>,
) => Effect.Effect<A, GitError, R | GitSource>

/** Opens the repository for each use. */
export const openAnew: Opener = (remote, use) =>
  Effect.scopedWith((scope) =>
    Effect.flatMap(
      Effect.flatMap(GitSource, (git) => Scope.extend(git.open(remote), scope)),
      use,
    ),
  )

// What it gives may have more refs than were asked for.
const listingOnce = (repository: GitRepository): GitRepository => {
  let last: { readonly prefixes: ReadonlyArray<string>; readonly listing: RefListing } | undefined
  const isListed = (wanted: string): boolean => last?.prefixes.some((prefix) => wanted.startsWith(prefix)) === true
  const listRefs: GitRepository["listRefs"] = (prefixes) =>
    last !== undefined && prefixes.every(isListed)
      ? Effect.succeed(last.listing)
      : Effect.tap(repository.listRefs(prefixes), (listing) => {
          last = { prefixes, listing }
        })
  return {
    listRefs,
    movedTo: repository.movedTo,
    isLarge: repository.isLarge?.bind(repository),
    readCommits: repository.readCommits.bind(repository),
    readTree: repository.readTree.bind(repository),
    readBlobs: repository.readBlobs.bind(repository),
    readObjects: repository.readObjects?.bind(repository),
    readTags: repository.readTags?.bind(repository),
  }
}

/**
 * Keeps one remote's repository open for the next use, with all that it has downloaded. If that use fails, it starts over
 * on a new one, since a limit or a closed connection may be the fault of the uses before it.
 */
export const keepingOpen: Effect.Effect<Opener, never, Scope.Scope> = Effect.map(Effect.scope, (outer) => {
  let kept: { readonly repository: GitRepository; readonly scope: Scope.CloseableScope } | undefined
  const drop = Effect.suspend(() => {
    const scope = kept?.scope
    kept = undefined
    return scope ? Scope.close(scope, Exit.void) : Effect.void
  })
  return (remote, use) =>
    Effect.gen(function* () {
      if (kept !== undefined) {
        const again = yield* Effect.either(Effect.onError(use(kept.repository), () => drop))
        if (Either.isRight(again) || again.left.retryAfterMs !== undefined) return yield* again
      }
      const scope = yield* Scope.fork(outer, sequential)
      const opened = Scope.extend((yield* GitSource).open(remote), scope)
      kept = { scope, repository: listingOnce(yield* Effect.onError(opened, () => Scope.close(scope, Exit.void))) }
      return yield* Effect.onError(use(kept.repository), () => drop)
    })
})

/** Opens a repository for `use`. Passing faults start it over, and the whole is held to the sync's deadline. */
export const visitRepository = <A, R>(
  remote: Remote,
  use: (repository: GitRepository) => Effect.Effect<A, GitError, R>,
  { brief = false, open = openAnew }: { readonly brief?: boolean; readonly open?: Opener } = {},
): Effect.Effect<A, SyncFailure, R | GitSource | Settings> =>
  Effect.gen(function* () {
    const limitMs = (yield* Settings).syncTimeoutMs * (brief ? briefShare : 1)
    const elapsedMs = yield* stopwatch
    return yield* open(remote, use).pipe(
      Effect.retry({
        schedule: Schedule.whileOutput(afterPauses(retryDelaysMs), (pauseMs) => elapsedMs() + pauseMs < limitMs),
        while: ({ reason }) => reason === "unreachable",
      }),
      Effect.mapError((error) => {
        const message = redact(error.message, remote) + adviceOnKey(error, remote)
        return new SyncFailure({ code: `git_${error.reason}`, message, retryAfterMs: error.retryAfterMs })
      }),
      Effect.timeoutFail({
        duration: limitMs,
        onTimeout: () =>
          new SyncFailure({
            code: "timed_out",
            message:
              `The sync timed out: ${remote.url} did not finish answering within ${limitMs / 1000} s. ` +
              "Try again, or raise APP_SYNC_TIMEOUT.",
          }),
      }),
    )
  })
