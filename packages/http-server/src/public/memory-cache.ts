import type { Route } from "@get-installer/core/host"
import type { Encoding } from "./negotiation.js"
import { type Representation, represent } from "./representation.js"

interface Entry {
  readonly body: Uint8Array
  /** Weak, so that a route that is no longer live takes its headers with it. */
  readonly byRoute: WeakMap<Route, Representation>
  used: boolean
}

// Counted for the headers and bookkeeping of each entry, so that many tiny scripts can't pass the bound either.
const entryOverhead = 1024

const costOf = (body: Uint8Array): number => body.length + entryOverhead

/** Script bytes by hash and encoding, bounded in size. Routes with the same hash share them. */
export class MemoryCache {
  readonly #capacity: number
  readonly #entries: Readonly<Record<Encoding, Map<string, Entry>>> = {
    identity: new Map(),
    gzip: new Map(),
    br: new Map(),
  }
  /** Each entry, oldest first, with what removes it from `#entries`. */
  readonly #queue = new Map<Entry, () => void>()
  #size = 0

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  /** The prepared replies, if the bytes are in memory. */
  get(route: Route, encoding: Encoding): Representation | undefined {
    const entry = this.#entries[encoding].get(route.sha256)
    if (entry === undefined) return undefined
    entry.used = true
    let representation = entry.byRoute.get(route)
    if (representation === undefined) {
      representation = represent(route, encoding, entry.body)
      entry.byRoute.set(route, representation)
    }
    return representation
  }

  /** Keeps the bytes, unless they are larger than the whole cache. */
  put(sha256: string, encoding: Encoding, bytes: Uint8Array): void {
    const entries = this.#entries[encoding]
    if (entries.has(sha256) || costOf(bytes) > this.#capacity) return
    this.#makeRoom(costOf(bytes))
    // A view, as zlib and Buffer's pool give, would keep the whole of its larger buffer alive.
    const body = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes)
    const entry: Entry = { body, byRoute: new WeakMap(), used: false }
    entries.set(sha256, entry)
    this.#queue.set(entry, () => entries.delete(sha256))
    this.#size += costOf(body)
  }

  // Second chance instead of LRU: a hit then only sets a flag.
  #makeRoom(cost: number): void {
    for (const [entry, remove] of this.#queue) {
      if (this.#size + cost <= this.#capacity) return
      this.#queue.delete(entry)
      if (entry.used) {
        entry.used = false
        this.#queue.set(entry, remove)
      } else {
        remove()
        this.#size -= costOf(entry.body)
      }
    }
  }
}
