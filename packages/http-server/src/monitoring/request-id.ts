import { randomUUID } from "node:crypto"
import type { TrustsProxy } from "../http/proxies.js"

/** The header that carries a request's id, both ways. */
export const requestIdHeader = "x-request-id"

const wellFormed = /^[\w.:=+/-]{1,128}$/

// The access log and the routes both ask, and must get the same answer.
const known = new WeakMap<object, string>()

/** The id of a Node or Web request: the one that a trusted proxy offers, or else a new one. */
export const requestIdOf = (source: object, offered: unknown, peer: string, trustsProxy: TrustsProxy): string => {
  const isUsable = typeof offered === "string" && wellFormed.test(offered) && trustsProxy(peer)
  const id = known.get(source) ?? (isUsable ? offered : randomUUID())
  known.set(source, id)
  return id
}
