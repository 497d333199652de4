import * as Effect from "effect/Effect"
import { apiTokens, toApiToken } from "../api-tokens/api-token.js"
import { now } from "../operations/time.js"
import { isWithin } from "../paths/paths.js"
import type { Stored } from "../tables/table.js"
import { counted } from "../text/counted.js"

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
