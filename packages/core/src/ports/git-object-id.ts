import { createHash } from "node:crypto"

/** The id that Git gives an object. */
export const objectId = (type: string, content: Uint8Array): string =>
  createHash("sha1").update(`${type} ${content.length}\0`).update(content).digest("hex")
