import { randomBytes } from "node:crypto"
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { SecretError } from "@get-installer/core"
import {
  dataDirectorySetting,
  describeSystemError,
  makeFolders,
  systemErrorCode,
  textSetting,
} from "@get-installer/core/adapter"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"

// A link never replaces a file and never shows half of one, so processes that start together agree on one secret.
const generate = (file: string): void => {
  const temp = `${file}.${randomBytes(6).toString("hex")}`
  try {
    writeFileSync(temp, `${randomBytes(32).toString("base64url")}\n`, { mode: 0o600, flag: "wx", flush: true })
    linkSync(temp, file)
  } catch (error) {
    if (systemErrorCode(error) !== "EEXIST") throw error
  } finally {
    rmSync(temp, { force: true })
  }
}

/** The secret in a file, which is made if there is none. */
export const readOrGenerate = (file: string): string => {
  makeFolders(dirname(file), mkdirSync)
  if (!existsSync(file)) generate(file)
  const secret = readFileSync(file, "utf8").trim()
  if (secret === "") throw new Error("the file is empty. Restore it, or delete it to get a new secret")
  return secret
}

/** Where the generated secret is kept; null when `APP_SECRET` is set. */
export const secretFile: Effect.Effect<string | null, ConfigError> = Effect.gen(function* () {
  return (yield* textSetting("APP_SECRET")) === undefined ? resolve(yield* dataDirectorySetting, "secret") : null
})

/** Works on a secret's file, and explains a failure. */
export const keepingSecret = <A>(file: string, work: () => A): Effect.Effect<A, SecretError> =>
  Effect.try({
    try: work,
    catch: (error) => new SecretError({ message: `Can't keep APP_SECRET in ${file}: ${describeSystemError(error)}.` }),
  })

/** `APP_SECRET`, or else the one that is generated and kept in the data folder. */
export const appSecret: Effect.Effect<Redacted.Redacted<string>, SecretError | ConfigError> = Effect.gen(function* () {
  const file = yield* secretFile
  return Redacted.make(
    file === null ? ((yield* textSetting("APP_SECRET")) ?? "") : yield* keepingSecret(file, () => readOrGenerate(file)),
  )
})
