import { pipeline, Readable } from "node:stream"
import { createGunzip } from "node:zlib"
import type { Budget } from "../budget.js"
import { malformed } from "../damage.js"

async function* observed(chunks: AsyncIterable<Buffer>, onChunk: (bytes: number) => void): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    onChunk(chunk.length)
    yield chunk
  }
}

/** Decodes a response's body, and counts it against the budget both as it arrives and as it inflates. */
export async function* decodedBody(
  body: AsyncIterable<Buffer>,
  encoding: string | undefined,
  budget: Budget,
  onProgress: () => void,
): AsyncGenerator<Buffer> {
  const wire = observed(body, (bytes) => {
    onProgress()
    budget.download(bytes)
  })
  if (!encoding || encoding === "identity") return yield* wire
  if (!/^(x-)?gzip$/i.test(encoding)) throw malformed("the answer is compressed in a way that was not asked for")
  // A failure reaches the reader through the last stream.
  const inflated = pipeline(Readable.from(wire), createGunzip(), () => {})
  yield* observed(inflated, (bytes) => budget.hold(bytes))
}

/** The text at the start of a body. The rest is not downloaded. */
export const beginningOf = async (body: AsyncIterable<Buffer>): Promise<string> => {
  let bytes = Buffer.alloc(0)
  for await (const chunk of body) {
    bytes = Buffer.concat([bytes, chunk])
    if (bytes.length >= 8192) break
  }
  return bytes.toString()
}
