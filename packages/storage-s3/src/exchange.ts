import { createHash, subtle } from "node:crypto"
import { Readable } from "node:stream"
import { AwsV4Signer } from "aws4fetch"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Dispatcher } from "undici"
import type { Address } from "./address.js"
import { type Answer, connectionFault, Fault } from "./faults.js"
import type { S3Credentials } from "./options.js"

/** A request before it is signed. */
export interface Call {
  readonly method: "GET" | "PUT" | "DELETE"
  readonly url: URL
  readonly body?: Uint8Array
  /** How long nothing may move. */
  readonly timeoutMs: number
  /** The largest body of a success. */
  readonly maxBytes: number
}

/** What carries a store's requests. */
interface Line {
  readonly address: Address
  readonly dispatcher: Dispatcher
}

const pieceBytes = 64 * 1024
const maxErrorBytes = 1024 * 1024

// A bucket with Object Lock takes no write without it. Node in FIPS mode has no MD5, and other buckets work without.
const checksumOf = Option.liftThrowable((body: Uint8Array) => ({
  "content-md5": createHash("md5").update(body).digest("base64"),
}))

const sign = async (
  { method, url, body }: Call,
  key: S3Credentials,
  region: string,
): Promise<Record<string, string>> => {
  // With its hash signed, a body that changes on the way is refused. Not all services take the newer checksum headers.
  const hash = Buffer.from(await subtle.digest("SHA-256", body ?? new Uint8Array())).toString("hex")
  const { headers } = await new AwsV4Signer({
    method,
    url: url.href,
    headers: { "x-amz-content-sha256": hash, ...(body && Option.getOrUndefined(checksumOf(body))) },
    service: "s3",
    region,
    accessKeyId: key.accessKeyId,
    secretAccessKey: key.secretAccessKey,
    ...(key.sessionToken === undefined ? {} : { sessionToken: key.sessionToken }),
  }).sign()
  return {
    ...Object.fromEntries(headers),
    "user-agent": "get-installer",
    ...(body === undefined
      ? {}
      : { "content-length": String(body.length), "content-type": "application/octet-stream" }),
  }
}

function* piecesOf(bytes: Uint8Array, onMove: () => void): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += pieceBytes) {
    onMove()
    yield bytes.subarray(start, start + pieceBytes)
  }
}

const transfer = async (
  { address, dispatcher }: Line,
  call: Call,
  key: S3Credentials,
  signal: AbortSignal,
  onMove: () => void,
): Promise<Answer> => {
  const { statusCode, headers, body } = await dispatcher.request({
    origin: call.url.origin,
    path: call.url.pathname + call.url.search,
    method: call.method,
    headers: await sign(call, key, address.region),
    body: call.body?.length ? Readable.from(piecesOf(call.body, onMove), { objectMode: false }) : null,
    signal,
  })
  onMove()
  const header = (name: string): string | undefined => [headers[name]].flat()[0]
  const limit = statusCode === 200 ? call.maxBytes : maxErrorBytes
  const pieces: Array<Uint8Array> = []
  let size = 0
  for await (const piece of body) {
    onMove()
    size += piece.length
    if (size > limit) throw new Fault({ kind: "lasting", reason: `the answer is larger than ${limit} bytes` })
    pieces.push(piece)
  }
  return { status: statusCode, header, body: Buffer.concat(pieces) }
}

/** Signs and sends one request, and reads the whole answer. A redirect is an answer like any other. */
export const exchange = (line: Line, call: Call, key: S3Credentials): Effect.Effect<Answer, Fault> =>
  Effect.async((resume) => {
    const stopper = new AbortController()
    // The caller goes on at once: undici does not notice an abort while it is still connecting.
    const timer = setTimeout(() => {
      const reason = `${line.address.host} was silent for ${call.timeoutMs / 1000} s. Check the endpoint and the network`
      resume(new Fault({ kind: "silence", reason }))
      stopper.abort()
    }, call.timeoutMs)
    transfer(line, call, key, stopper.signal, () => timer.refresh())
      .finally(() => clearTimeout(timer))
      .then(
        (answer) => resume(Effect.succeed(answer)),
        (error: unknown) => resume(error instanceof Fault ? error : connectionFault(line.address, error)),
      )
    return Effect.sync(() => {
      clearTimeout(timer)
      stopper.abort()
    })
  })
