import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import { whereDeployKeysGo } from "../../domain/repositories/ssh.js"
import { Settings } from "../../domain/settings.js"
import { afterPauses, stopwatch } from "../../domain/time.js"
import { type GitError, type GitRepository, GitSource } from "../../ports/git-source.js"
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

/** Opens a repository for `use`. Passing faults start it over, and the whole is held to the sync's deadline. */
export const visitRepository = <A, R>(
  remote: Remote,
  use: (repository: GitRepository) => Effect.Effect<A, GitError, R>,
  { brief }: { readonly brief: boolean } = { brief: false },
): Effect.Effect<A, SyncFailure, R | GitSource | Settings> =>
  Effect.gen(function* () {
    const git = yield* GitSource
    const limitMs = (yield* Settings).syncTimeoutMs * (brief ? briefShare : 1)
    const elapsedMs = yield* stopwatch
    return yield* Effect.scoped(Effect.flatMap(git.open(remote), use)).pipe(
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
