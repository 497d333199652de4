import { GitError, type GitErrorReason } from "@get-installer/core"

const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : ""

const rootOf = (error: unknown): unknown =>
  error instanceof Error && error.cause instanceof Error ? rootOf(error.cause) : error

const explain = (host: string, code: string, detail: string): [GitErrorReason, string] => {
  const proxyStatus = /^Proxy (?:response|Authentication Required) \((\d+)\)/.exec(detail)?.[1]
  if (proxyStatus !== undefined) {
    return [
      proxyStatus.startsWith("4") ? "not_allowed" : "unreachable",
      `The proxy would not connect to ${host} (HTTP ${proxyStatus}). Check HTTPS_PROXY, HTTP_PROXY and NO_PROXY.`,
    ]
  }
  if (/CERT|UNABLE_TO_VERIFY|INVALID_CA|INVALID_PURPOSE/.test(code)) {
    return [
      "not_allowed",
      `The certificate of ${host} is not trusted: ${detail}. If a private CA issued it, set NODE_EXTRA_CA_CERTS to that CA's PEM file.`,
    ]
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return ["unsupported", `${host} does not speak HTTPS on that port. Check the address's scheme and port.`]
  }
  if (code.startsWith("HPE_") || /^Response does not match the HTTP/.test(detail)) {
    return [
      "unreachable",
      `${host} gave an answer that is cut short or is not HTTP. Check the address, then sync again.`,
    ]
  }
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return ["unreachable", `Could not reach ${host}: the name was not found (${detail}). Check its spelling, and DNS.`]
  }
  if (code === "ECONNREFUSED") {
    return [
      "unreachable",
      `Could not reach ${host}: the connection was refused (${detail}). Check the port, and that the host and any proxy are up.`,
    ]
  }
  if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|Z_\w+)$/.test(code)) {
    return ["unreachable", `The answer from ${host} was cut short (${detail}). Check the network, then sync again.`]
  }
  return [
    "unreachable",
    `Could not reach ${host} (${detail}). Check the address, and that the host and any proxy are up.`,
  ]
}

/** Turns a failure of the connection into a `GitError`. */
export const networkError = (error: unknown, host: string, quote: (text: string) => string): GitError => {
  const root = rootOf(error)
  const code = codeOf(root)
  const detail = quote((root instanceof Error && root.message) || code || "unknown error")
  const [reason, message] = explain(host, code, detail)
  // The original can carry bytes that the host sent, so the cause is a clean copy.
  return new GitError({ reason, message, cause: Object.assign(new Error(detail), { code }) })
}
