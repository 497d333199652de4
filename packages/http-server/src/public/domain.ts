import { domainToASCII } from "node:url"
import type { Routes } from "@get-installer/core/host"
import { errorReplies } from "../http/error-replies.js"
import { isRead, type Reply } from "../http/reply.js"

/** Where a proxy asks whether to get a certificate for a name. */
export const domainPath = "/.well-known/get-installer/domain"

const known: Reply = { status: 200, headers: { "cache-control": "no-store", "content-length": "0" }, body: undefined }

/** Answers from memory, since any stranger's TLS handshake makes the proxy ask. */
export const answerDomain = (routes: Routes, publicUrl: string | undefined, method: string, url: string): Reply => {
  if (!isRead(method)) return errorReplies.methodNotAllowed
  const [asked = "", ...others] = new URLSearchParams(url.replace(/^[^?]*/, "")).getAll("domain")
  const name = /[/?#\\]/.test(asked) || others.length > 0 ? "" : domainToASCII(asked.replace(/\.$/, ""))
  const isOwn = publicUrl !== undefined && name === new URL(publicUrl).hostname.replace(/\.$/, "")
  return isOwn || routes.hasDomain?.(name) ? known : errorReplies.notFound
}
