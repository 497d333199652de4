import { type Actor, actorOfUser } from "@get-installer/core/host"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Refusal } from "./refusal.js"
import type { ThrottledLog } from "./throttled-log.js"

/** Who the host says that a request is from. It fails when the host can't say, and then nobody is let in. */
export type HostUser = Effect.Effect<Actor | undefined, Refusal>

/** Where there is no `authenticate`. */
export const nobody: HostUser = Effect.succeed(undefined)

const patience = "10 seconds"

const cannotTell: Refusal = {
  status: 500,
  code: "unexpected",
  message: "The application could not check who you are. Its log has the cause.",
}

const isWork = (given: unknown): given is Effect.Effect<unknown, unknown> => Effect.isEffect(given)

/** Calls the host's `authenticate`, which may give a value, a Promise or an Effect, and checks what it gives. */
export const askHost = (authenticate: () => unknown, logError: ThrottledLog): HostUser => {
  const refuse = (fault: string, cause?: Cause.Cause<unknown>): Effect.Effect<never, Refusal> =>
    Effect.zipRight(logError(`"authenticate" ${fault}`, cause), Effect.fail(cannotTell))
  return Effect.tryPromise({ try: async () => authenticate(), catch: (error) => error }).pipe(
    Effect.flatMap((given) => (isWork(given) ? given : Effect.succeed(given))),
    Effect.catchAllCause((cause) => refuse("failed, so a request was refused.", cause)),
    Effect.disconnect,
    Effect.timeoutTo({
      duration: patience,
      onSuccess: (given): HostUser =>
        given
          ? Effect.catchAll(actorOfUser(given), ({ message }) =>
              refuse(`must give { name, role, path } or nothing. ${message}`),
            )
          : nobody,
      onTimeout: (): HostUser => refuse(`gave no answer in ${patience}, so a request was refused.`),
    }),
    // An Effect server may run its routes uninterruptibly, and then no time-out could end the wait.
    Effect.interruptible,
    Effect.flatten,
    Effect.catchAllDefect((defect) => refuse("gave a user that can't be read.", Cause.die(defect))),
  )
}

/** Whether a credential is one of ours. It then decides alone, so that a limited token never borrows a cookie's role. */
export const isOwnToken = (token: string | undefined): boolean => token?.startsWith("gi_") ?? false
