import { isIPv6 } from "node:net"
import { GitError, type SshRemote } from "@get-installer/core"
import { isAllowed, notAllowed } from "../allow-list.js"
import { cutShort, stalledFor } from "../damage.js"
import { quoteHost } from "../http/credentials.js"
import { networkError } from "../http/network-errors.js"
import type { Limits } from "../limits.js"
import { makePace } from "../pace.js"
import { type Answer, readAnswer, refused } from "../protocol/answer.js"
import type { Endpoint } from "../protocol/reader.js"
import { UploadPack } from "./command.js"
import { connectTo } from "./connect.js"

// Forges frame their reasons in lines of "=".
const quote = (text: string): string => quoteHost(text.replace(/^remote:|={5,}/gm, ""), undefined)

const MISSING = /not (be )?found|cannot find|does not appear to be|does not exist|no such/i

const turnedAway = (words: string): GitError =>
  new GitError({
    reason: MISSING.test(words) ? "not_found" : "unauthorized",
    message: `The Git host refused the request. It said: "${words}". Check the repository's address.`,
  })

/** Opens a repository over SSH, on one connection, which `closer` ends. */
export const openOverSsh = async (
  remote: SshRemote,
  { allowedHosts, stallTimeoutMs, budget }: Limits,
  closer: AbortController,
  opening: AbortSignal,
): Promise<Endpoint> => {
  const hostname = isIPv6(remote.host) ? `[${remote.host}]` : remote.host
  const host = remote.port === 22 ? hostname : `${hostname}:${remote.port}`
  if (!isAllowed({ protocol: "ssh:", hostname, port: String(remote.port) }, allowedHosts)) throw notAllowed(host)

  let timer: NodeJS.Timeout | undefined
  const watched = async <A>(signal: AbortSignal, work: () => Promise<A>): Promise<A> => {
    const stop = (): void => closer.abort()
    signal.addEventListener("abort", stop)
    const stall = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(stalledFor(host, stallTimeoutMs)), stallTimeoutMs)
    })
    try {
      return await Promise.race([work(), stall])
    } catch (error) {
      stop()
      throw error instanceof GitError ? error : networkError(error, host, quote)
    } finally {
      clearTimeout(timer)
      signal.removeEventListener("abort", stop)
    }
  }
  const count = (bytes: number): void => {
    timer?.refresh()
    budget.download(bytes)
  }

  const hear = async (run: UploadPack, output: AsyncIterable<Buffer>, signal: AbortSignal): Promise<Answer> => {
    let isSilent = true
    const noted = async function* (): AsyncGenerator<Buffer> {
      for await (const chunk of output) {
        isSilent = false
        yield chunk
      }
    }
    return readAnswer(noted(), { budget, pace: makePace(signal), quote }).catch(async (error: unknown) => {
      const words = isSilent ? quote(await run.complaint()) : ""
      if (words === "") throw error
      return refused(words)
    })
  }

  const client = await watched(opening, () => connectTo(remote, closer.signal))
  const start = async (signal: AbortSignal): Promise<{ readonly run: UploadPack; readonly greeting: Answer }> => {
    if (closer.signal.aborted) throw cutShort()
    const run = await UploadPack.start(client, remote.path, count)
    const greeting = await hear(run, run.greeting(), signal)
    if (greeting.refusal !== undefined) throw turnedAway(greeting.refusal)
    return { run, greeting }
  }

  const first = await watched(opening, () => start(opening))
  const waiting = [first.run]
  return {
    greeting: first.greeting,
    // Protocol 0 takes one request for each run, so each request gets its own.
    post: (request, version, signal) =>
      watched(signal, async () => {
        const run = waiting.pop() ?? (await start(signal)).run
        return hear(run, run.ask(request, version), signal).finally(() => run.close())
      }),
  }
}
