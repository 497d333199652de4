import { randomBytes } from "node:crypto"
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { homedir } from "node:os"
import { dirname, isAbsolute, join } from "node:path"
import { describeSystemError, makeFolders } from "@get-installer/core/adapter"
import { parseBaseUrl } from "@get-installer/core/host"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"

/** A remote server, and the token for it. */
export interface Login {
  readonly url: string
  readonly token: Redacted.Redacted<string>
}

/** The stored login could not be read or written. */
class LoginFileError extends Data.TaggedError("LoginFileError")<{ readonly message: string }> {
  readonly code = "login_file_failed"
}

const Stored = Schema.parseJson(
  Schema.Struct({
    url: Schema.String.pipe(Schema.filter((url) => parseBaseUrl(url) === url)),
    token: Schema.Redacted(Schema.String),
  }),
)

// A relative folder would let whoever wrote the working folder choose the server. A container may have no home.
const loginFile = (): string | undefined => {
  const home = Either.getOrElse(Either.try(homedir), () => "")
  const folder = [process.env.XDG_CONFIG_HOME ?? "", join(home, ".config")].find(isAbsolute)
  return folder && join(folder, "get-installer", "login.json")
}

const attempt = <A>(verb: string, file: string, action: () => A): Effect.Effect<A, LoginFileError> =>
  Effect.try({
    try: action,
    catch: (error) =>
      new LoginFileError({ message: `Can't ${verb} the login in ${file}: ${describeSystemError(error)}.` }),
  })

/** The stored login. A damaged one is an error, or a command meant for the server would change the local catalog. */
export const readLogin: Effect.Effect<Login | undefined, LoginFileError> = Effect.gen(function* () {
  const file = loginFile()
  if (file === undefined || !existsSync(file)) return undefined
  const text = yield* attempt("read", file, () => readFileSync(file, "utf8"))
  const message = `The login in ${file} is damaged. Run "get-installer login URL" again, or "get-installer logout".`
  return yield* Effect.mapError(Schema.decode(Stored)(text), () => new LoginFileError({ message }))
})

/** Stores a login in place of any other, readable by this user alone, and gives its file. */
export const writeLogin = ({ url, token }: Login): Effect.Effect<string, LoginFileError> =>
  Effect.suspend(() => {
    const file = loginFile()
    if (file === undefined) {
      return new LoginFileError({ message: "There is no home folder to keep the login in. Set XDG_CONFIG_HOME." })
    }
    return attempt("keep", file, () => {
      makeFolders(dirname(file), (folder) => mkdirSync(folder, { mode: 0o700 }))
      const temp = `${file}.${randomBytes(6).toString("hex")}`
      try {
        const text = `${JSON.stringify({ url, token: Redacted.value(token) }, null, 2)}\n`
        writeFileSync(temp, text, { mode: 0o600, flag: "wx", flush: true })
        renameSync(temp, file)
      } finally {
        rmSync(temp, { force: true })
      }
      return file
    })
  })

/** Deletes the stored login, and says whether there was one. */
export const removeLogin: Effect.Effect<boolean, LoginFileError> = Effect.suspend(() => {
  const file = loginFile()
  if (file === undefined || !existsSync(file)) return Effect.succeed(false)
  return Effect.as(
    attempt("remove", file, () => rmSync(file)),
    true,
  )
})
