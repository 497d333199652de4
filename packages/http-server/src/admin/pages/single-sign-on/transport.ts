import * as Effect from "effect/Effect"
import type { CustomFetch } from "openid-client"
import undici from "undici"
import { connections } from "../../../http/connections.js"
import { isLoopback, isPrivateChannel } from "../../../http/sign-in-methods.js"

const maxAnswerBytes = 1024 * 1024

// A proxy has another loopback than ours, and would read the client's secret in a plain request.
const direct = Effect.acquireRelease(
  Effect.sync(() => new undici.Agent()),
  (agent) => Effect.promise(() => agent.destroy()),
)

/** Throws unless an address that the provider named is fit for codes and secrets. */
export const requirePrivateChannel = (url: URL): URL => {
  if (!isPrivateChannel(url)) throw new Error(`it names ${url.origin}, which is neither HTTPS nor on loopback`)
  return url
}

const readBounded = async (body: AsyncIterable<Uint8Array>): Promise<string> => {
  const chunks: Array<Uint8Array> = []
  let length = 0
  for await (const chunk of body) {
    length += chunk.length
    if (length > maxAnswerBytes) throw new Error("its answer is larger than 1 MiB")
    chunks.push(chunk)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}

/** Sends openid-client's requests, through the environment's proxy. It follows no redirect. */
export const askProvider: CustomFetch = async (address, { method, headers, body, signal }) => {
  const url = requirePrivateChannel(new URL(address))
  const exchange = Effect.flatMap(isLoopback(url) ? direct : connections, (dispatcher) =>
    Effect.tryPromise({
      try: async () => {
        const sent = { dispatcher, method, headers, body: body?.toString() ?? null, signal }
        const answer = await undici.request(url, sent)
        const received = Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)])
        return new Response((await readBounded(answer.body)) || null, { status: answer.statusCode, headers: received })
      },
      catch: (error) => error,
    }),
  )
  const result = await Effect.runPromise(Effect.either(Effect.scoped(exchange)))
  if (result._tag === "Left") throw result.left
  return result.right
}
