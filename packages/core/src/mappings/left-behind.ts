import * as Effect from "effect/Effect"
import { isWithin } from "../domain/paths/paths.js"
import { counted } from "../domain/text/counted.js"
import { now } from "../domain/time.js"
import type { Stored } from "../records/tables/table.js"
import { apiTokens, toApiToken } from "../records/tokens/api-token.js"

/** A notice, if a rename takes a mapping out of the reach of some tokens. It names none: the caller may not list them. */
export const tokensLeftBehind = (oldPath: string, newPath: string): Stored<ReadonlyArray<string>> =>
  Effect.gen(function* () {
    const time = yield* now
    const { length } = (yield* apiTokens.all([]))
      .map((row) => toApiToken(row, time))
      .filter(
        ({ status, path }) =>
          status === "active" && path !== null && isWithin(oldPath, path) && !isWithin(newPath, path),
      )
    const notice = `The new path is outside the limit of ${counted(length, "token")} that reached ${oldPath}, and an alias does not change that. Create tokens for ${newPath}, or rename it back.`
    return length === 0 ? [] : [notice]
  })
