import { getHeapStatistics } from "node:v8"

/** A limit that suits a heap of 256 MB, for this process's heap. A larger one can safely read a larger file. */
export const forThisHeap = (limit: number): number =>
  limit * Math.max(1, Math.floor(getHeapStatistics().heap_size_limit / 2 ** 28))
