import { GitError } from "@get-installer/core"
import type { Budget } from "../budget.js"
import { makePace } from "../pace.js"
import { type Answer, readAnswer, refused } from "../protocol/answer.js"
import type { Endpoint } from "../protocol/reader.js"
import { beginningOf } from "./body.js"
import type { HostClient, HostResponse } from "./client.js"
import { explanationIn, mediaType, statusError } from "./statuses.js"

const DISCOVERY = "/info/refs"
const MEDIA = "application/x-git-upload-pack"
const VERSION_2 = { "git-protocol": "version=2" }

/** What came of a POST, and whether it was Git that answered. */
interface Posted {
  readonly isGit: boolean
  readonly outcome: Answer | GitError
}

const isPassing = (error: unknown): boolean => error instanceof GitError && error.reason === "unreachable"

/** The address as given, then with `.git` put on or taken off. */
const addressForms = (address: string): Array<string> => {
  if (!URL.canParse(address)) {
    throw new GitError({ reason: "not_found", message: "The repository's address is not a valid URL. Check it." })
  }
  const { origin, hostname, pathname } = new URL(address)
  const path = pathname.replace(/\/+$/, "")
  if (path.endsWith(".git")) return [origin + path, origin + path.slice(0, -".git".length)]
  // To Azure DevOps, the name with ".git" is another repository.
  const azure = path.includes("/_git/") || /(^|\.)(dev\.azure|visualstudio)\.com$/.test(hostname)
  return azure || path === "" ? [origin + path] : [origin + path, `${origin}${path}.git`]
}

const webPage = (client: HostClient): GitError =>
  new GitError({
    reason: "unsupported",
    message: `${client.remote.url} answers with a web page, not a Git repository. Use the address that "git clone" takes, and check that no sign-in page stands in front of it.`,
  })

const isDumbListing = async (response: HostResponse): Promise<boolean> => {
  const text = await beginningOf(response.body)
  return /^[0-9a-f]{40,64}\t/.test(text) || (text === "" && mediaType(response) === "text/plain")
}

/** Finds the repository behind the client's address. */
export const discover = async (client: HostClient, budget: Budget, opening: AbortSignal): Promise<Endpoint> => {
  const answerIn = (response: HostResponse, signal: AbortSignal) =>
    readAnswer(response.body, { budget, pace: makePace(signal), quote: client.quote })

  const postOnce = (address: string, ...[body, version, signal]: Parameters<Endpoint["post"]>): Promise<Posted> => {
    const url = new URL(`${address}/git-upload-pack`)
    const headers = { "content-type": `${MEDIA}-request`, accept: `${MEDIA}-result`, ...(version === 2 && VERSION_2) }
    return client.send({ url, headers, body }, signal, async (response) => {
      const { status } = response
      const isGit = mediaType(response) === `${MEDIA}-result`
      if (status === 200) return { isGit, outcome: isGit ? await answerIn(response, signal) : webPage(client) }
      // Some hosts turn down an object with a status in place of an ERR line.
      if ([400, 404, 422].includes(status)) {
        const words = isGit ? (await answerIn(response, signal)).refusal : await explanationIn(response, client)
        return { isGit, outcome: refused(words || `HTTP ${status}`) }
      }
      const error = await statusError(response, client)
      if (isPassing(error)) throw error
      return { isGit, outcome: error }
    })
  }

  // GitLab can answer `info/refs` at both forms of an address, and take the POST at only one.
  const postTo = (found: string): Endpoint["post"] => {
    let [address = found, untried] = addressForms(found)
    return async (...request) => {
      let posted = await postOnce(address, ...request)
      if (!posted.isGit && untried !== undefined) {
        const second = await postOnce(untried, ...request)
        if (second.isGit) [address, posted] = [untried, second]
      }
      untried = undefined
      if (posted.outcome instanceof GitError) throw posted.outcome
      return posted.outcome
    }
  }

  /** Returns, rather than throws, the failures that the address's other form may cure. */
  const greet = async (response: HostResponse): Promise<Endpoint | GitError> => {
    if (response.status !== 200) {
      const error = await statusError(response, client)
      if (error.reason === "not_found") return error
      throw error
    }
    const { origin, pathname } = response.url
    if (mediaType(response) === `${MEDIA}-advertisement` && pathname.endsWith(DISCOVERY)) {
      const address = origin + pathname.slice(0, -DISCOVERY.length)
      const movedTo = addressForms(client.remote.url).includes(address) ? undefined : client.quote(address)
      return { greeting: await answerIn(response, opening), post: postTo(address), movedTo }
    }
    if (!(await isDumbListing(response))) return webPage(client)
    throw new GitError({
      reason: "unsupported",
      message: `${client.remote.url} is served over Git's dumb HTTP protocol, which is not supported. Serve it with "git http-backend" or another smart HTTP host.`,
    })
  }

  const atEitherForm = async (): Promise<Endpoint> => {
    const failures: Array<GitError> = []
    for (const form of addressForms(client.remote.url)) {
      const url = new URL(`${form}${DISCOVERY}?service=git-upload-pack`)
      const found = await client.send({ url, headers: VERSION_2 }, opening, greet)
      if (!(found instanceof GitError)) return found
      failures.push(found)
    }
    throw failures[0]
  }

  const withAnyAuthorization = (): Promise<Endpoint> =>
    atEitherForm().catch((refusal: unknown) => {
      if (!(refusal instanceof GitError && refusal.reason === "unauthorized" && client.nextAuthorization()))
        throw refusal
      // What a host makes of a scheme that it doesn't know says less than its first refusal.
      return withAnyAuthorization().catch((error: unknown) => Promise.reject(isPassing(error) ? error : refusal))
    })

  return withAnyAuthorization()
}
