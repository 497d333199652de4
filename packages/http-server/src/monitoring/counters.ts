import type { SyncResult } from "@get-installer/core"
import type { Reply } from "../http/reply.js"

/** The kinds of route, each with its row among the counters. No label ever comes from a request. */
export const routeKinds = { script: 0, admin: 1, api: 2, hooks: 3, health: 4, metrics: 5, other: 6 } as const

/** One of `routeKinds`. */
export type RouteKind = (typeof routeKinds)[keyof typeof routeKinds]

/** The ways in which a sync ends, each with its place among the counters. */
export const syncOutcomes: Readonly<Record<SyncResult["outcome"] | "held", number>> = {
  published: 0,
  unchanged: 1,
  failed: 2,
  held: 3,
}

/** The upper bounds of the histogram of sync durations. */
export const durationBoundsMs: ReadonlyArray<number> = [
  100,
  250,
  500,
  1000,
  2500,
  5000,
  10_000,
  30_000,
  60_000,
  120_000,
  Number.POSITIVE_INFINITY,
]

/** Every HTTP status is below this. */
export const statusLimit = 600

const cacheHits = 0
const cacheMisses = 1
const syncMs = 2
const syncs = 3
const durations = syncs + Object.keys(syncOutcomes).length
const bytes = durations + durationBoundsMs.length
const requests = bytes + Object.keys(routeKinds).length
const size = requests + Object.keys(routeKinds).length * statusLimit

/** Where each counter, or the first of a run of them, is in `Counts`. */
export const slots = { cacheHits, cacheMisses, syncMs, syncs, durations, bytes, requests } as const

/** The counters at one moment. Those of several processes add up place by place. */
export type Counts = ReadonlyArray<number>

/** What one process has done. Counting allocates nothing, since it is on the path of every hit. */
export class Counters {
  // Doubles count exactly up to 2^53, where 32 bits of bytes would wrap within seconds.
  readonly #values = new Float64Array(size)

  #add(slot: number, amount: number): void {
    this.#values[slot] = (this.#values[slot] ?? 0) + amount
  }

  response(kind: RouteKind, status: number, bodyBytes: number): void {
    this.#add(requests + kind * statusLimit + status, 1)
    this.#add(bytes + kind, bodyBytes)
  }

  reply(kind: RouteKind, method: string | undefined, { status, body }: Reply): void {
    this.response(kind, status, body === undefined || method === "HEAD" ? 0 : body.length)
  }

  cacheHit(): void {
    this.#add(cacheHits, 1)
  }

  cacheMiss(): void {
    this.#add(cacheMisses, 1)
  }

  sync({ outcome, durationMs }: SyncResult): void {
    this.#add(syncs + syncOutcomes[outcome], 1)
    this.#add(durations + durationBoundsMs.findIndex((bound) => durationMs <= bound), 1)
    this.#add(syncMs, Math.max(durationMs, 0))
  }

  snapshot(): Counts {
    return Array.from(this.#values)
  }
}
