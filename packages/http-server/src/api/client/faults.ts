import { systemErrorCode } from "@get-installer/core/adapter"
import * as Data from "effect/Data"
import { apiFolder } from "../endpoints.js"

/** A remote operation failed: with the server's own error, or because no usable answer came. */
export class RemoteError extends Data.TaggedError("RemoteError")<{
  readonly code: string
  readonly message: string
  readonly field?: string | undefined
}> {}

const mayHaveHappened = " The server may have done the work, or still be at it: check before you try again."

/** Why a request got no answer. `changes` says whether it was one that changes something. */
export const connectionFault = (url: string, error: unknown, changes: boolean): RemoteError => {
  if (error instanceof Error && error.cause instanceof Error) return connectionFault(url, error.cause, changes)
  const code = systemErrorCode(error) ?? ""
  const detail = (error instanceof Error && error.message.trim()) || code
  const unreachable = (why: string): RemoteError =>
    new RemoteError({ code: "server_unreachable", message: `Could not reach ${url}: ${why}` })
  if (/CERT|UNABLE_TO_VERIFY|INVALID_CA/.test(code)) {
    const message = `The certificate of ${url} is not trusted: ${detail}. For a private CA, name its PEM file in NODE_EXTRA_CA_CERTS.`
    return new RemoteError({ code: "untrusted_certificate", message })
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return unreachable("that port does not speak HTTPS. Check the scheme and the port.")
  }
  if (detail.startsWith("Proxy ")) return unreachable(`${detail}. Check HTTPS_PROXY, HTTP_PROXY and NO_PROXY.`)
  if (/^(ECONNRESET|EPIPE|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH))$/.test(code)) {
    const message = `The connection to ${url} broke (${detail}).${changes ? mayHaveHappened : " Try again."}`
    return new RemoteError({ code: "server_unreachable", message })
  }
  return unreachable(`${detail}. Check the address, and that the server and any proxy are running.`)
}

/** A redirect is never followed: the token is for one address. */
export const redirectFault = (url: string, target: URL | undefined): RemoteError => {
  const [base, ...afterFolder] = target === undefined ? [] : `${target.origin}${target.pathname}`.split(`${apiFolder}/`)
  const advice =
    afterFolder.length > 0
      ? "If that is the same server, use that address."
      : `Check the address, and that no sign-in page stands before ${apiFolder}.`
  const message = `${url} redirects to ${base ?? "another address"}, and the token was not sent there. ${advice}`
  return new RemoteError({ code: "redirected", message })
}

/** An answer that did not come from the API. Its body is not shown: it is usually a page of HTML. */
export const foreignFault = (url: string, status: number, changes: boolean): RemoteError => {
  if (status >= 500) {
    const next = changes && status !== 503 ? mayHaveHappened : " Check that the server is running."
    const message = `A proxy or another program at ${url} answered HTTP ${status} in place of get-installer.${next}`
    return new RemoteError({ code: "server_unreachable", message })
  }
  const advice = [401, 403, 407, 413, 429].includes(status)
    ? "A proxy may have refused the request: check its rules."
    : "Check the address."
  const message = `${url} does not answer like a get-installer server (HTTP ${status}). ${advice}`
  return new RemoteError({ code: "bad_response", message })
}

/** JSON that is not what the API's description promises. */
export const shapeFault = (url: string): RemoteError =>
  new RemoteError({
    code: "bad_response",
    message: `${url} does not answer like a get-installer server of this release. Check the address, and that both are up to date.`,
  })
