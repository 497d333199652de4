/** How much JSON a reader takes. */
export interface JsonLimits {
  readonly depth: number
  /** Members of lists and objects, in all. */
  readonly values: number
}

const [quote, backslash, comma, openList, closeList, openObject, closeObject] = Buffer.from('"\\,[]{}')

/**
 * Which limit some JSON in UTF-8 is past, as the rest of a sentence. Ask before parsing it: `JSON.parse` has no limits,
 * and takes many times the text's size in memory.
 */
export const jsonExcess = (bytes: Uint8Array, limits: JsonLimits): string | undefined => {
  let depth = 0
  let values = 0
  let isInString = false
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]
    if (byte === quote) isInString = !isInString
    else if (isInString) at += Number(byte === backslash)
    else if (byte === closeList || byte === closeObject) depth--
    else if (byte === comma || byte === openList || byte === openObject) {
      if (byte !== comma && ++depth > limits.depth) return `is nested over ${limits.depth} levels deep`
      if (++values > limits.values) return `has over ${limits.values} values`
    }
  }
  return undefined
}
