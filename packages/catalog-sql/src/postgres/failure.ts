import { SqlError } from "@effect/sql/SqlError"
import { systemErrorCode } from "@get-installer/core/adapter"

const unreachable = "Check the host and port, and that PostgreSQL runs"
const silent = `the server does not answer. ${unreachable}`
const lost = "the connection was lost. Check that PostgreSQL runs, and try again"
const locked = "another process has kept it locked. Try again when that has ended"
const noHost = "the host name is not known. Check its spelling"

/** PostgreSQL's code for a write to a server that takes none. */
export const readOnlyCode = "25006"
/** What that code means. */
export const readOnlyServer = "the server is read-only. Use the primary, not a standby"

const byCode: Readonly<Record<string, string>> = {
  ECONNREFUSED: `the connection was refused. ${unreachable}`,
  EHOSTUNREACH: silent,
  ENETUNREACH: silent,
  ETIMEDOUT: silent,
  ECONNRESET: lost,
  EPIPE: lost,
  ENOENT: "there is no socket in that folder. Check the folder and the port, and that PostgreSQL runs",
  ENOTFOUND: noHost,
  EAI_AGAIN: noHost,
  [readOnlyCode]: readOnlyServer,
  "28P01": "the user name or password is wrong. In the address, percent-encode any of @ : / ? # % in them",
  "3D000": "the database does not exist. Check its name, or make it with CREATE DATABASE",
  "53100": "the server's disk is full. Free some space",
  "53300": "the server has no connection to spare. Raise its max_connections, or run fewer workers",
  "55P03": locked,
  "57P01": lost,
}

// The driver's own errors have no code.
const byMessage: ReadonlyArray<readonly [RegExp, string]> = [
  [/^timeout exceeded when trying to connect/, "it is too busy or too slow. Try again"],
  [/^timeout expired|connection timeout/, silent],
  [/^Connection terminated|is not queryable/, lost],
  [/password must be a/, "the server asks for a password, and the address has none"],
  [/does not support SSL/, "the server offers no TLS, which sslmode asks for. Turn it on there, or change sslmode"],
]

const reasonOf = (error: unknown): string => {
  const code = systemErrorCode(error) ?? ""
  const message = error instanceof Error ? error.message : String(error)
  if (code === "42501") return `${message}. Make this user the owner of the database`
  if (/CERT|SIGNATURE/.test(code)) {
    return `the server's certificate is not trusted (${code}). Check the host name, and sslrootcert`
  }
  return byCode[code] ?? byMessage.find(([pattern]) => pattern.test(message))?.[1] ?? message
}

/** A driver's error, with a cause that says what happened and what to do. */
export const toSqlError = (error: unknown): SqlError =>
  new SqlError({ cause: new Error(reasonOf(error), { cause: error }) })
