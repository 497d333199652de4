import { kindOf } from "@get-installer/core/host"
import type { Reply } from "./reply.js"

// Each prints a quoted message on stderr and fails. The shell's form also suits zsh and fish, and is neither JSON nor a
// list of checksums, so a program that fetched such a file fails too.
const statements: Readonly<Record<string, (message: string) => string>> = {
  // Under `iex`, an `exit` would close the person's own shell.
  powershell: (message) => `throw ${message}`,
  python3: (message) => `raise SystemExit(${message})`,
  perl: (message) => `print STDERR ${message}, "\\n"; exit 1;`,
  ruby: (message) => `abort(${message})`,
  node: (message) => `console.error(${message}); process.exit(1)`,
}

const translations = new WeakMap<Reply, ReadonlyMap<string, Reply>>()

// People leave out `curl -f`, so an error's body gets run. Reasons are fixed text with no quote in it.
const errorReply = (status: number, reason: string, headers: Reply["headers"] = {}): Reply => {
  const withBody = (text: string): Reply => ({
    status,
    headers: {
      "content-type": "text/plain; charset=UTF-8",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      ...headers,
      "content-length": String(text.length),
    },
    body: new TextEncoder().encode(text),
  })
  const message = `'get-installer: ${reason} (HTTP ${status})'`
  const reply = withBody(`#!/bin/sh\necho ${message} >&2\nexit 1\n`)
  const others = Object.entries(statements).map(([name, write]) => [name, withBody(`${write(message)}\n`)] as const)
  translations.set(reply, new Map(others))
  return reply
}

/** The same error for whatever runs a file with this path's ending. Any other reply stays as it is. */
export const inLanguageOf = (path: string, reply: Reply): Reply => {
  const { use, program = use } = kindOf(path)
  return (use !== "shell" && translations.get(reply)?.get(program)) || reply
}

const replies = {
  badRequest: errorReply(400, "The request is not valid HTTP. Check the address and any proxy in between."),
  unauthenticated: errorReply(401, "This script is private. Send a valid token, as Bearer or as the Basic password.", {
    "www-authenticate": 'Basic realm="get-installer", Bearer realm="get-installer"',
    "cache-control": "private, no-store",
  }),
  forbidden: errorReply(403, "The token is limited to another path.", { "cache-control": "private, no-store" }),
  outOfReach: errorReply(403, "Your access is limited to another path.", { "cache-control": "private, no-store" }),
  notFound: errorReply(404, "No script is published at this address. Check the address."),
  methodNotAllowed: errorReply(405, "This address answers only GET and HEAD.", { allow: "GET, HEAD" }),
  gone: errorReply(410, "The publisher has taken this version down for good. Use a newer one."),
  ended: errorReply(410, "The publisher served this script for a limited time, which is over."),
  timeout: errorReply(408, "The request took too long to arrive. Try again."),
  preconditionFailed: errorReply(412, "The script is not the version that was asked for. Download it again."),
  tooLarge: errorReply(413, "The request is too large. Send it without a body."),
  expectationFailed: errorReply(417, "The Expect header is not supported. Send the request without it."),
  headersTooLarge: errorReply(431, "The address or the headers are too long. Shorten them."),
  defect: errorReply(500, "The server failed unexpectedly. Try again, or tell its operator."),
  unavailable: errorReply(503, "The script cannot be read just now. Try again, or tell the operator of the server.", {
    "retry-after": "5",
  }),
}

/** The errors of public paths: each a shell script that prints its reason on stderr and exits 1. */
export const errorReplies: Readonly<Record<keyof typeof replies, Reply>> = replies

/** The error for a range that lies outside a script of this size. */
export const rangeNotSatisfiable = (size: number): Reply =>
  errorReply(416, "The range is outside the script. Download it from the start.", {
    "content-range": `bytes */${size}`,
  })
