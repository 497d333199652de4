import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { readFact, writeFact } from "./tables/facts.js"
import type { Stored } from "./tables/table.js"

const LastCheck = Schema.parseJson(
  Schema.Struct({
    at: Schema.String,
    faults: Schema.Array(Schema.Struct({ key: Schema.String, text: Schema.String })),
  }),
)

/** What the last scheduled `verify` found. A fault keeps its `key` for as long as it lasts. */
export type LastCheck = typeof LastCheck.Type

const name = "verify.last"

/** Undefined before the first. */
export const readLastCheck: Stored<LastCheck | undefined> = Effect.map(readFact(name), (text) =>
  Option.getOrUndefined(Schema.decodeUnknownOption(LastCheck)(text)),
)

/** Call it in a transaction. */
export const writeLastCheck = (check: LastCheck): Stored<void> => writeFact(name, Schema.encodeSync(LastCheck)(check))
