import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { Counters, type Counts } from "./counters.js"

/** Where a server counts, and how it learns the sum of all the processes that share its port. */
export class Tally extends Context.Tag("@get-installer/Tally")<
  Tally,
  { readonly counters: Counters; readonly total: Effect.Effect<Counts> }
>() {}

/** The tally that was provided, or else that of a process on its own. */
export const currentTally: Effect.Effect<Tally["Type"]> = Effect.map(
  Effect.serviceOption(Tally),
  Option.getOrElse(() => {
    const counters = new Counters()
    return { counters, total: Effect.sync(() => counters.snapshot()) }
  }),
)
