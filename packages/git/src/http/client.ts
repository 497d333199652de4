import { GitError, type GitRemote } from "@get-installer/core"
import type { Dispatcher } from "undici"
import { isAllowed, notAllowed } from "../allow-list.js"
import { stalledFor } from "../damage.js"
import type { Limits } from "../limits.js"
import { decodedBody } from "./body.js"
import { openConnections } from "./connections.js"
import { authorizations, quoteHost } from "./credentials.js"
import { networkError } from "./network-errors.js"

const MAX_REDIRECTS = 10
const REDIRECTS = [301, 302, 303, 307, 308]

/** A GET or, with a body, a POST. */
interface HostRequest {
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string
}

/** The response at the end of any redirects. */
export interface HostResponse {
  readonly url: URL
  readonly status: number
  readonly header: (name: string) => string | undefined
  readonly body: AsyncIterable<Buffer>
}

/** The HTTP connections of one open repository. One request at a time. */
export class HostClient {
  readonly remote: GitRemote
  readonly #limits: Limits
  readonly #authorizations: Array<string>
  #connections: { readonly pool: Promise<Dispatcher>; readonly closer: AbortController } | undefined

  constructor(remote: GitRemote, limits: Limits) {
    this.remote = remote
    this.#limits = limits
    this.#authorizations = authorizations(remote)
  }

  /** Makes text from a host safe for a message. */
  readonly quote = (text: string): string => quoteHost(text, this.remote.credentials)

  /** Closes every socket. A later request opens new ones. */
  readonly disconnect = (): void => {
    this.#connections?.closer.abort()
    this.#connections = undefined
  }

  /** Whether an address is on the origin that the token belongs to. */
  isHome(url: URL): boolean {
    return url.origin === new URL(this.remote.url).origin
  }

  /** Presents the token in another way from now on. False when none is left. */
  nextAuthorization(): boolean {
    this.#authorizations.shift()
    return this.#authorizations.length > 0
  }

  /** Sends a request, following redirects with the same method, and gives the response to `read`. */
  async send<A>(request: HostRequest, signal: AbortSignal, read: (response: HostResponse) => Promise<A>): Promise<A> {
    let { url } = request
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      this.#checkAllowed(url)
      const outcome = await this.#exchange({ ...request, url }, signal, async (response) =>
        REDIRECTS.includes(response.status) ? this.#redirectTarget(response) : { result: await read(response) },
      )
      if (!(outcome instanceof URL)) return outcome.result
      url = outcome
    }
    throw new GitError({
      reason: "unsupported",
      message: `${this.quote(url.host)} redirects more than ${MAX_REDIRECTS} times. Check the repository's address.`,
    })
  }

  #checkAllowed(url: URL): void {
    if (isAllowed(url, this.#limits.allowedHosts)) return
    const host = this.quote(url.host)
    throw notAllowed(this.isHome(url) ? host : `The repository redirects to ${host}, which`)
  }

  #redirectTarget({ url, header }: HostResponse): URL {
    const location = header("location")
    const target = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined
    if (target?.protocol === "https:" || target?.protocol === url.protocol) return target
    const host = this.quote(url.host)
    throw target?.protocol === "http:"
      ? new GitError({
          reason: "not_allowed",
          message: `${host} redirects from HTTPS to plain HTTP, where the script could be changed on the way. Use an address that stays on HTTPS.`,
        })
      : new GitError({
          reason: "unsupported",
          message: `${host} redirects to something that is not a web address. Check the repository's address.`,
        })
  }

  async #exchange<A>(
    request: HostRequest,
    signal: AbortSignal,
    read: (response: HostResponse) => Promise<A>,
  ): Promise<A> {
    signal.throwIfAborted()
    const { url } = request
    const { stallTimeoutMs, budget } = this.#limits
    const [authorization] = this.#authorizations
    let stalled = false
    let timer: NodeJS.Timeout | undefined
    signal.addEventListener("abort", this.disconnect)
    try {
      const pool = await this.#pool()
      timer = setTimeout(() => {
        stalled = true
        this.disconnect()
      }, stallTimeoutMs)
      const { statusCode, headers, body } = await pool.request({
        origin: url.origin,
        path: url.pathname + url.search,
        method: request.body === undefined ? "GET" : "POST",
        body: request.body ?? null,
        headers: {
          ...request.headers,
          // Some hosts give a web page to any client whose name doesn't begin with "git/".
          "user-agent": "git/get-installer",
          "accept-encoding": "gzip",
          ...(authorization && this.isHome(url) ? { authorization } : {}),
        },
      })
      timer.refresh()
      // Dropping a body that was not read to its end counts as an error.
      body.on("error", () => {})
      const header = (name: string) => [headers[name]].flat()[0]
      const decoded = decodedBody(body, header("content-encoding"), budget, () => timer?.refresh())
      return await read({ url, status: statusCode, header, body: decoded }).finally(() => body.destroy())
    } catch (error) {
      const host = this.quote(url.host)
      if (!stalled) throw error instanceof GitError ? error : networkError(error, host, this.quote)
      throw stalledFor(host, stallTimeoutMs)
    } finally {
      clearTimeout(timer)
      signal.removeEventListener("abort", this.disconnect)
    }
  }

  #pool(): Promise<Dispatcher> {
    if (this.#connections === undefined) {
      const closer = new AbortController()
      this.#connections = { closer, pool: openConnections(closer.signal) }
    }
    return this.#connections.pool
  }
}
