import * as Either from "effect/Either"
import { InvalidInput } from "../errors.js"

/** The most characters that a name may have. */
export const maxNameLength = 180

/** The stored form of a name, whether or not it is a valid one. */
export const tidyName = (input: string): string => input.trim().normalize("NFC")

const faultOf = (name: string): string | undefined => {
  if (name === "") return "cannot be empty"
  if ([...name].length > maxNameLength) return `is longer than ${maxNameLength} characters`
  if (/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u.test(name)) return "contains a control character"
  // Names go into URLs, where these two mean something else however they are escaped.
  return name === "." || name === ".." ? "cannot be only dots" : undefined
}

/** Checks the name of an account or API token, and gives its stored form. */
export const parseName = (input: string, field: "username" | "name"): Either.Either<string, InvalidInput> => {
  const name = tidyName(input)
  const fault = faultOf(name)
  return fault === undefined
    ? Either.right(name)
    : Either.left(new InvalidInput({ field, message: `The ${field === "name" ? "name" : "user name"} ${fault}.` }))
}
