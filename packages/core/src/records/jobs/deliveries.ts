import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../../domain/errors.js"
import { type Page, type PageRequest, pageFields } from "../../domain/page.js"
import type { Paths } from "../../domain/paths/service.js"
import { repositoryKey } from "../../domain/repositories/key.js"
import { findMapping } from "../mappings/find.js"
import { MappingKey } from "../mappings/mapping.js"
import { type Stored, type Table, table } from "../tables/table.js"
import { trim } from "../tables/trim.js"
import type { SyncResult } from "../versions/run.js"

/** A webhook request that had the right proof. */
export interface Delivery {
  readonly id: number
  readonly receivedAt: string
  /** `github`, `gitlab`, `gitea`, `forgejo`, `bitbucket` or `azure`, judged by the proof. */
  readonly provider: string
  /** In the provider's own words, such as `push`. */
  readonly event: string
  /** `queued` until its sync has ended; then the first of `failed`, `held`, `published` and `unchanged` that any mapping had. */
  readonly outcome: "queued" | "ignored" | "published" | "unchanged" | "held" | "failed"
  /** The outcome, for a person. */
  readonly summary: string
}

const fields = {
  id: Schema.Int,
  receivedAt: Schema.String,
  provider: Schema.String,
  event: Schema.String,
  outcome: Schema.Literal("queued", "ignored", "published", "unchanged", "held", "failed"),
  summary: Schema.String,
}

export const Delivery: Schema.Schema<Delivery> = Schema.Struct(fields).annotations({ identifier: "Delivery" })

const Row = Schema.Struct({ ...fields, repository: Schema.String })

export const deliveries: Table<typeof Row.Type> = table("deliveries", Row)

/** The input of `deliveries`. */
export interface DeliveryQuery extends PageRequest {
  readonly mapping: MappingKey
}

export const DeliveryQuery: Schema.Schema<DeliveryQuery> = Schema.Struct({ mapping: MappingKey, ...pageFields })

/** The recent deliveries for a mapping's repository, newest first. */
export const listDeliveries = ({
  mapping,
  ...request
}: DeliveryQuery): Stored<Page<Delivery>, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const repository = repositoryKey((yield* findMapping(mapping)).repositoryUrl)
    const { items, total } = yield* deliveries.page({ repository }, "-id", request)
    return { items: items.map(({ repository: _, ...delivery }) => delivery), total }
  })

const deliveriesKept = 100

/** Records a delivery, and drops the oldest. Call it in a transaction. */
export const recordDelivery = (repository: string, delivery: Delivery): Stored<void> =>
  Effect.zipRight(
    deliveries.insert([{ ...delivery, repository }]),
    trim(deliveries, { test: "equals", column: "repository", value: repository }, deliveriesKept),
  )

/** How many of a repository's deliveries wait for a sync to end. */
export const countQueued = (repository: string): Stored<number> => deliveries.count({ repository, outcome: "queued" })

const byWeight = ["failed", "held", "published", "unchanged"] as const

// It names no mapping, since whoever may see one mapping of the repository may read it.
const describe = (results: ReadonlyArray<SyncResult> | undefined): Pick<Delivery, "outcome" | "summary"> => {
  if (results === undefined)
    return { outcome: "failed", summary: "The sync broke off. The server's log has the cause." }
  const counts = byWeight
    .map((outcome) => ({ outcome, count: results.filter((result) => result.outcome === outcome).length }))
    .filter(({ count }) => count > 0)
  return counts[0] === undefined
    ? { outcome: "ignored", summary: "The repository has no active mapping." }
    : {
        outcome: counts[0].outcome,
        summary: `${counts.map(({ outcome, count }) => `${count} ${outcome}`).join(", ")}.`,
      }
}

/** Gives a sync's outcome to the deliveries that came before it began, up to `lastId`. Call it in a transaction. */
export const settleDeliveries = (
  repository: string,
  lastId: number,
  results: ReadonlyArray<SyncResult> | undefined,
  { willRetry }: { readonly willRetry: boolean },
): Stored<unknown> => {
  const ending = describe(results)
  return deliveries.update(
    [
      { test: "equals", column: "repository", value: repository },
      { test: "equals", column: "outcome", value: "queued" },
      { test: "below", column: "id", value: lastId + 1 },
    ],
    willRetry ? { summary: `${ending.summary} It will be tried again.` } : ending,
  )
}
