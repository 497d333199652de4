import type { Budget } from "../budget.js"
import { malformed } from "../damage.js"
import type { Pace } from "../pace.js"
import { Cursor } from "./cursor.js"

const nextPiece = (delta: Cursor, base: Buffer): Buffer => {
  const instruction = delta.byte()
  if (instruction === 0) throw malformed("a delta holds an unknown instruction")
  if (instruction < 0x80) return delta.take(instruction)
  const offset = delta.sparse(instruction & 0x0f)
  const length = delta.sparse((instruction >> 4) & 0x07) || 0x10000
  if (offset + length > base.length) throw malformed("a delta copies from outside its base")
  return base.subarray(offset, offset + length)
}

/** Builds the object that a delta describes. */
export const applyDelta = async (base: Buffer, instructions: Buffer, budget: Budget, pace: Pace): Promise<Buffer> => {
  const delta = new Cursor(instructions)
  if (delta.size() !== base.length) throw malformed("a delta does not fit its base")
  const size = delta.size()
  budget.hold(size)
  const result = Buffer.allocUnsafe(size)
  let filled = 0
  while (!delta.done && filled <= size) {
    const piece = nextPiece(delta, base)
    piece.copy(result, filled)
    filled += piece.length
    await pace()
  }
  if (filled !== size) throw malformed("a delta's result is not of the size that it states")
  return result
}
