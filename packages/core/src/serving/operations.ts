import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { may } from "../domain/callers/actor.js"
import { Paths } from "../domain/paths/service.js"
import { Catalog } from "../ports/catalog.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { readStats, Stats, StatsQuery } from "./downloads/stats.js"

type Needs = Catalog | Paths

/** What was served. */
export interface DownloadOperations {
  /** Download counts by day, version and kind of client. Servers write theirs every few seconds. */
  readonly stats: (query?: StatsQuery) => Stats
}

/** Their rows. */
export const downloadOperations: OperationTable<DownloadOperations, Needs> = {
  stats: {
    permission: may.read,
    input: StatsQuery,
    output: Stats,
    run: readStats,
    api: {
      id: "downloads.all",
      route: "GET /stats",
      summary: "Count downloads",
      description: "Of every mapping that the token can reach.",
    },
  },
}

/** That operation as a service. */
export class Downloads extends Context.Tag("@get-installer/Downloads")<Downloads, AsEffects<DownloadOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Downloads, never, Needs> = Layer.effect(
    Downloads,
    implement<DownloadOperations, Needs>(downloadOperations, Context.pick(Catalog, Paths)),
  )
}
