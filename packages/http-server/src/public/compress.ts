import { promisify } from "node:util"
import { brotliCompress, constants, gzip } from "node:zlib"
import * as Effect from "effect/Effect"
import type { Encoding } from "./negotiation.js"

// The first client waits for the result, and brotli's best setting takes seconds for each megabyte.
const largestForBestBrotli = 256 * 1024

/** Compresses on Node's thread pool, off the event loop. */
export const compress = (bytes: Uint8Array, encoding: Exclude<Encoding, "identity">): Effect.Effect<Uint8Array> =>
  Effect.promise(() =>
    encoding === "gzip"
      ? promisify(gzip)(bytes, { level: constants.Z_BEST_COMPRESSION })
      : promisify(brotliCompress)(bytes, {
          params: {
            [constants.BROTLI_PARAM_QUALITY]: bytes.length <= largestForBestBrotli ? constants.BROTLI_MAX_QUALITY : 5,
            [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
          },
        }),
  )
