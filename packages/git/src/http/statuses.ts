import { GitError } from "@get-installer/core"
import { saysBusy } from "../protocol/answer.js"
import { beginningOf } from "./body.js"
import type { HostClient, HostResponse } from "./client.js"

/** The media type of a response, without parameters. */
export const mediaType = (response: HostResponse): string =>
  (response.header("content-type")?.split(";")[0] ?? "").trim().toLowerCase()

/** What a host wrote about a failure, if it is plain text. Safe to show. */
export const explanationIn = async (response: HostResponse, client: HostClient): Promise<string> =>
  mediaType(response) === "text/plain" ? client.quote(await beginningOf(response.body).catch(() => "")) : ""

const retryAfterMs = (value = ""): number | undefined => {
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()
  return Number.isFinite(wait) ? Math.max(0, wait) : undefined
}

const accessMessage = (url: URL, client: HostClient, note: string): string => {
  const host = client.quote(url.host)
  if (!client.isHome(url)) {
    const address = client.quote(url.origin + url.pathname.replace(/\/(info\/refs|git-upload-pack)$/, ""))
    return `The repository redirects to ${address}, which wants a token (${note}). A token is sent only to the repository's own origin. If you trust the new address, use it as the repository and enter the token for it.`
  }
  return client.remote.credentials
    ? `${host} refused the token (${note}). Check that it has not expired, that it may read this repository, and the user name.`
    : `${host} needs a token for this repository (${note}). Give one that may read it or, if it is public, check the address.`
}

/** The error for a response whose status is not 200. */
export const statusError = async (response: HostResponse, client: HostClient): Promise<GitError> => {
  const { status, url } = response
  const host = client.quote(url.host)
  const words = await explanationIn(response, client)
  const note = words === "" ? `HTTP ${status}` : `HTTP ${status}: "${words}"`
  // Some hosts, GitHub among them, limit requests with 403.
  const isLimited =
    status === 429 || (status === 403 && (response.header("retry-after") !== undefined || saysBusy(words)))
  // Azure DevOps refuses with a sign-in page under 203.
  if ([401, 403, 203].includes(status) && !isLimited) {
    return new GitError({ reason: "unauthorized", message: accessMessage(url, client, note) })
  }
  if (status === 404 || status === 410) {
    const access = client.remote.credentials ? "that the token may read it" : "give a token if it is private"
    return new GitError({
      reason: "not_found",
      message: `There is no repository at ${client.remote.url} (${note}). Check the address, and ${access}.`,
    })
  }
  if (status === 407) {
    return new GitError({
      reason: "not_allowed",
      message: `The proxy wants a user name and password (${note}). Put them in HTTPS_PROXY or HTTP_PROXY.`,
    })
  }
  if (status === 408 || isLimited || status >= 500) {
    return new GitError({
      reason: "unreachable",
      message: `${host} is ${isLimited ? "limiting requests" : "busy or failing"} (${note}). Sync again later.`,
      retryAfterMs: retryAfterMs(response.header("retry-after")),
    })
  }
  return new GitError({
    reason: "unsupported",
    message: `${host} did not answer as a Git host does (${note}). Use the address that "git clone" takes.`,
  })
}
