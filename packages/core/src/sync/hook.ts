import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { BeforePublish, Candidate } from "../domain/hook.js"
import { decodeInput } from "../domain/input.js"
import { Settings } from "../domain/settings.js"
import { SyncFailure } from "./failure.js"
import { plainText } from "./job.js"

const Reason = Schema.String.pipe(Schema.filter((text) => text.trim() !== "" || "give a reason"))
const Answer = Schema.Struct({
  bytes: Schema.optional(Schema.Union(Schema.String, Schema.Uint8ArrayFromSelf)),
  hold: Schema.optional(Reason),
  refuse: Schema.optional(Reason),
})

const hookFailed = (why: string): SyncFailure =>
  new SyncFailure({ code: "hook_failed", message: `beforePublish ${why}` })

/** Asks an integrator's hook. An answer that is not understood fails, since it may have been meant as a refusal. */
export const askHook = (
  hook: BeforePublish,
  candidate: Omit<Candidate, "signal">,
): Effect.Effect<
  { readonly bytes: Uint8Array | undefined; readonly hold: string | undefined },
  SyncFailure,
  Settings
> =>
  Effect.gen(function* () {
    const { syncTimeoutMs } = yield* Settings
    // Copies both ways, so that the hook can't change bytes after they were checked.
    const given = yield* Effect.tryPromise({
      try: async (signal) => hook({ ...candidate, bytes: Buffer.from(candidate.bytes), signal }),
      catch: (error) => hookFailed(`failed: ${error instanceof Error ? error.message : String(error)}`),
    }).pipe(
      Effect.timeoutFail({
        duration: syncTimeoutMs,
        onTimeout: () => hookFailed(`gave no answer within ${syncTimeoutMs / 1000} s.`),
      }),
    )
    const expected = "must give nothing, { bytes }, { hold } or { refuse }."
    if (given != null && Object.getPrototypeOf(given) !== Object.prototype) return yield* hookFailed(expected)
    const { bytes, hold, refuse } = yield* Effect.mapError(decodeInput(Answer, given ?? {}), ({ message }) =>
      hookFailed(`${expected} ${message}`),
    )
    if (refuse !== undefined)
      return yield* new SyncFailure({ code: "refused", message: `The script was refused: ${refuse}` })
    return { bytes: bytes === undefined ? undefined : Buffer.from(bytes), hold: hold && plainText(hold, 500) }
  })
