import { createHash, type Hash } from "node:crypto"

/** The hash that gives an object's id, once its content is added. */
export const objectHash = (type: string, length: number): Hash => createHash("sha1").update(`${type} ${length}\0`)

/** The id that Git gives an object. */
export const objectId = (type: string, content: Uint8Array): string =>
  objectHash(type, content.length).update(content).digest("hex")
