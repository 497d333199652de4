import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { InvalidInput } from "../../domain/errors.js"
import type { Catalog, CatalogError } from "../../ports/catalog.js"
import type { MappingRow } from "../mappings/mapping.js"
import { Cipher, type SecretError } from "./cipher.js"

type Token = Redacted.Redacted<string>
type WithCipher<A> = Effect.Effect<A, CatalogError | SecretError, Catalog | Cipher>

/** Sealed for one repository, a token is of no use to someone who edits the catalog to point its mapping elsewhere. */
export const tokenPurpose = (repositoryUrl: string): string => `git-token ${repositoryUrl}`

/** Checks a token as it was typed, pasted or piped. */
export const parseToken = (input: string): Either.Either<Token, InvalidInput> => {
  const token = input.trim()
  const refuse = (message: string): Either.Either<never, InvalidInput> =>
    Either.left(new InvalidInput({ field: "accessToken", message }))
  if (token === "") return refuse("The token is empty.")
  if (token.length > 8192) return refuse("The token is longer than 8192 characters.")
  return /[\p{Cc}\p{Cs}]/u.test(token)
    ? refuse("The token holds a line break or another control character. Give the token alone.")
    : Either.right(Redacted.make(token))
}

/** Checks the user name that goes with a token. A blank one is none. */
export const parseGitUsername = (input: string | null): Either.Either<string | null, InvalidInput> => {
  const name = input?.trim() || null
  if (name === null || (name.length <= 180 && !/[:\p{Cc}]/u.test(name))) return Either.right(name)
  const message = "The user name must have at most 180 characters, and no colon or control character."
  return Either.left(new InvalidInput({ field: "username", message }))
}

/** A token as the catalog keeps it. */
export const sealToken = (token: Token, repositoryUrl: string): WithCipher<string> =>
  Effect.flatMap(Cipher, (cipher) => cipher.seal(token, tokenPurpose(repositoryUrl)))

/** A mapping's token or the private half of its deploy key, if it has one. */
export const openToken = ({
  sealedToken,
  repositoryUrl,
}: Pick<MappingRow, "sealedToken" | "repositoryUrl">): WithCipher<Token | null> =>
  sealedToken === null
    ? Effect.succeed(null)
    : Effect.flatMap(Cipher, (cipher) => cipher.open(sealedToken, tokenPurpose(repositoryUrl)))
