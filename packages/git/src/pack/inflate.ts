import { promisify } from "node:util"
import * as zlib from "node:zlib"
import { GitError } from "@get-installer/core"
import { systemErrorCode } from "@get-installer/core/adapter"
import { malformed } from "../damage.js"
import type { Cursor } from "./cursor.js"

/** Up to this size, inflating at once takes less than a trip to the thread pool would. */
const SMALL = 128 * 1024

const inflateInPool = promisify(zlib.inflate)

/** What zlib returns under `info: true`, which its typings leave out. */
const hasInfo = (result: object): result is { buffer: Buffer; engine: zlib.Zlib } => "engine" in result

const run = async (input: Buffer, size: number): Promise<object> => {
  // One output buffer of the stated size; a stream that holds more stops there.
  const options = { info: true, chunkSize: Math.max(size + 1, zlib.constants.Z_MIN_CHUNK), maxOutputLength: size + 1 }
  if (size <= SMALL) {
    try {
      return zlib.inflateSync(input.subarray(0, 2 * SMALL), options)
    } catch {
      // A small object may still have a long stream. If it is damaged instead, the second try says so.
    }
  }
  return inflateInPool(input, options)
}

const wrongSize = (): GitError => malformed("an object in the pack does not inflate to the size that it states")

/** A stream that holds more than its stated size. Unlike one that holds less, it can't be one that is still arriving. */
export class Overflow extends GitError {}

/** Inflates the zlib stream at the cursor, which must hold exactly `size` bytes, and moves past it. */
export const inflate = async (cursor: Cursor, size: number): Promise<Buffer> => {
  const result = await run(cursor.bytes.subarray(cursor.position), size).catch((error) => {
    const { reason, message } = wrongSize()
    throw systemErrorCode(error) === "ERR_BUFFER_TOO_LARGE" ? new Overflow({ reason, message }) : wrongSize()
  })
  if (!hasInfo(result) || result.buffer.length !== size) throw wrongSize()
  cursor.position += result.engine.bytesWritten
  return result.buffer
}
