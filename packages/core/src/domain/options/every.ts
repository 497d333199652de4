import * as Either from "effect/Either"
import { InvalidInput } from "../errors.js"
import { parseDuration } from "../time.js"

/** Checks how often a mapping is to be synced, and gives its stored form. Null is never. */
export const parseEvery = (input: string | null): Either.Either<string | null, InvalidInput> => {
  if (input === null || /^(off|never)?$/.test(input.trim())) return Either.right(null)
  const message = 'The schedule must be a length of time such as 15m, 6h or 1d, or "off".'
  return parseDuration(input) === undefined
    ? Either.left(new InvalidInput({ field: "every", message }))
    : Either.right(input.replaceAll(" ", "").trim())
}
