import { createHash } from "node:crypto"
import { GitError } from "@get-installer/core"
import type { Budget } from "../budget.js"
import { cutShort, malformed } from "../damage.js"
import { type GitObject, ID_BYTES, type ObjectType } from "../objects/object.js"
import type { Pace } from "../pace.js"
import { Cursor } from "./cursor.js"
import { applyDelta } from "./delta.js"
import { inflate, Overflow } from "./inflate.js"

const HEADER_BYTES = 12
const TYPES: ReadonlyArray<ObjectType | undefined> = [undefined, "commit", "tree", "blob", "tag"]
const OFFSET_DELTA = 6
const REF_DELTA = 7
const HASH_STEP = 1024 * 1024
/** What keeping track of an object costs, however small it is. Charging it bounds a pack of millions of empty ones. */
const OBJECT_OVERHEAD = 512

/** A delta names its base by offset in the pack or by id. */
type Base = number | string

interface Entry {
  readonly offset: number
  readonly data: Buffer
}

const sha1 = async (prefix: string, bytes: Buffer, pace: Pace): Promise<string> => {
  const hash = createHash("sha1").update(prefix)
  for (let at = 0; at < bytes.length; at += HASH_STEP) {
    hash.update(bytes.subarray(at, at + HASH_STEP))
    await pace()
  }
  return hash.digest("hex")
}

/** Returns the pack without its trailer. */
const verify = async (pack: Buffer, pace: Pace): Promise<Buffer> => {
  if (pack.length < HEADER_BYTES + ID_BYTES) throw cutShort()
  if (pack.toString("latin1", 0, 4) !== "PACK" || ![2, 3].includes(pack.readUInt32BE(4))) {
    throw malformed("the pack's header is unknown")
  }
  const body = pack.subarray(0, -ID_BYTES)
  if ((await sha1("", body, pace)) === pack.toString("hex", body.length)) return body
  throw new GitError({
    reason: "unreachable",
    message: "The download was cut short or damaged: its checksum is wrong. Check the network, then sync again.",
  })
}

const readEntryHeader = (cursor: Cursor): { size: number } & ({ type: ObjectType } | { base: Base }) => {
  const offset = cursor.position
  const first = cursor.byte()
  const code = (first >> 4) & 0x07
  const size = (first & 0x0f) + (first < 0x80 ? 0 : cursor.size() * 16)
  if (code === OFFSET_DELTA) return { size, base: offset - cursor.distance() }
  if (code === REF_DELTA) return { size, base: cursor.take(ID_BYTES).toString("hex") }
  const type = TYPES[code]
  if (type === undefined) throw malformed("the pack holds an unknown type of object")
  return { size, type }
}

/** Fails if the part of a pack that has arrived is past the limit already, or inflates without end. */
export const screenPack = async (part: Buffer, budget: Budget, pace: Pace): Promise<void> => {
  const cursor = new Cursor(part, HEADER_BYTES)
  const trial = budget.copy()
  try {
    for (let left = part.readUInt32BE(8); left > 0; left--) {
      const { size } = readEntryHeader(cursor)
      trial.hold(size + OBJECT_OVERHEAD)
      await inflate(cursor, size)
      await pace()
    }
  } catch (error) {
    // Any other fault may be only the place where the part ends. `readPack` has the last word on those.
    if (error instanceof Overflow || (error instanceof GitError && error.reason === "too_large")) throw error
  }
}

/** Reads a self-contained pack. Each id is computed from the content, so a host can't pass off other bytes under it. */
export const readPack = async (pack: Buffer, budget: Budget, pace: Pace): Promise<Array<GitObject>> => {
  const cursor = new Cursor(await verify(pack, pace), HEADER_BYTES)
  const count = pack.readUInt32BE(8)
  budget.hold(count * OBJECT_OVERHEAD)

  const whole: Array<Entry & { readonly type: ObjectType }> = []
  const deltas = new Map<Base, Array<Entry>>()
  for (let index = 0; index < count; index++) {
    const offset = cursor.position
    const header = readEntryHeader(cursor)
    budget.hold(header.size)
    const data = await inflate(cursor, header.size)
    if ("type" in header) whole.push({ offset, data, type: header.type })
    else if (deltas.has(header.base)) deltas.get(header.base)?.push({ offset, data })
    else deltas.set(header.base, [{ offset, data }])
    await pace()
  }
  if (!cursor.done) throw malformed("the pack holds more than it states")

  // Each whole object completes the deltas built on it, so neither a long chain nor a loop can recurse.
  const objects: Array<GitObject> = []
  for (let next = whole.pop(); next !== undefined; next = whole.pop()) {
    const { offset, type, data } = next
    const id = await sha1(`${type} ${data.length}\0`, data, pace)
    objects.push({ id, type, content: data })
    for (const base of [offset, id]) {
      for (const delta of deltas.get(base) ?? []) {
        whole.push({ offset: delta.offset, type, data: await applyDelta(data, delta.data, budget, pace) })
        await pace()
      }
      deltas.delete(base)
    }
    await pace()
  }
  if (deltas.size > 0) throw malformed("a delta's base is not in the pack")
  return objects
}
