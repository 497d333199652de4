import { randomBytes, scrypt, timingSafeEqual } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { InvalidInput } from "../../domain/errors.js"

const minLength = 8
const maxLength = 1024

interface Cost {
  readonly logN: number
  readonly r: number
  readonly p: number
}

// OWASP's first choice for scrypt. It takes 128 MiB.
const cost: Cost = { logN: 17, r: 8, p: 1 }

// One hash at a time in a process: the other cores, threads and memory stay free for serving.
const oneAtATime = Effect.unsafeMakeSemaphore(1).withPermits(1)

const derive = (password: string, salt: Buffer, { logN, r, p }: Cost): Effect.Effect<Buffer> =>
  Effect.async<Buffer>((resume) => {
    // Keyboards differ in how they compose the same letters.
    scrypt(password.normalize("NFKC"), salt, 32, { N: 2 ** logN, r, p, maxmem: 2 ** 29 }, (error, key) =>
      resume(error ? Effect.die(error) : Effect.succeed(key)),
    )
  }).pipe(
    // The thread can't be stopped, so a caller that goes away must not free its turn.
    Effect.uninterruptible,
    oneAtATime,
  )

/** Checks a new password. */
export const parsePassword = (password: string, field = "password"): Either.Either<string, InvalidInput> => {
  const { length } = [...password]
  const refuse = (message: string): Either.Either<never, InvalidInput> =>
    Either.left(new InvalidInput({ field, message }))
  if (length < minLength) return refuse(`The password must have at least ${minLength} characters.`)
  if (length > maxLength) return refuse(`The password must have at most ${maxLength} characters.`)
  return /[\p{Cc}\p{Cs}]/u.test(password)
    ? refuse("The password holds a line break or another control character, which can't be typed at sign-in.")
    : Either.right(password)
}

/** A password as the catalog keeps it: `scrypt$logN$r$p$salt$key`, the last two in Base64url. */
export const hashPassword = (password: string): Effect.Effect<string> =>
  Effect.suspend(() => {
    const salt = randomBytes(16)
    return Effect.map(derive(password, salt, cost), (key) =>
      ["scrypt", cost.logN, cost.r, cost.p, salt.toString("base64url"), key.toString("base64url")].join("$"),
    )
  })

/** Whether the password has this hash. With no hash the answer is no, and takes just as long. */
export const verifyPassword = (password: string, hash: string | undefined): Effect.Effect<boolean> => {
  if (hash === undefined) return Effect.as(hashPassword(password), false)
  const [, logN, r, p, salt = "", key = ""] = hash.split("$")
  const stored = Buffer.from(key, "base64url")
  return Effect.map(
    derive(password, Buffer.from(salt, "base64url"), { logN: Number(logN), r: Number(r), p: Number(p) }),
    (derived) => derived.length === stored.length && timingSafeEqual(derived, stored),
  )
}
