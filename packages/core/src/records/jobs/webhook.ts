import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { repositoryKey } from "../../domain/repositories/key.js"
import { type MappingRow, mappings } from "../mappings/mapping.js"
import { type Stored, type Table, table } from "../tables/table.js"
import { deliveries } from "./deliveries.js"
import { jobs, webhookJob } from "./job.js"

/** What to enter at the Git host. It is the same for all the mappings of a repository. */
export interface Webhook {
  /** Where the host sends its deliveries. An installer that knows no public address gives only `path` here. */
  readonly url: string
  readonly secret: string
  /** The same secret in the form of a GitLab signing token: `whsec_…`. An older server gives none. */
  readonly signingToken?: string | undefined
  /** The part of `url` after the server's address: `/hooks/…`. */
  readonly path: string
  /** The repository that it covers. */
  readonly repository: string
}

export const Webhook: Schema.Schema<Webhook> = Schema.Struct({
  url: Schema.String,
  secret: Schema.String,
  signingToken: Schema.optional(Schema.String),
  path: Schema.String,
  repository: Schema.String,
}).annotations({ identifier: "Webhook" })

const Row = Schema.Struct({ id: Schema.String, repository: Schema.String, sealedSecret: Schema.String })

export type WebhookRow = typeof Row.Type

export const webhooks: Table<WebhookRow> = table("webhooks", Row)

/** What a webhook's secret is sealed for. */
export const secretPurpose = (id: string): string => `webhook:${id}`

/** The mappings of a repository, under either form of its address. */
export const mappingsOf = (repository: string): Stored<ReadonlyArray<MappingRow>> =>
  Effect.map(mappings.among("repositoryUrl", [repository, `${repository}.git`]), (rows) =>
    rows.filter(({ repositoryUrl }) => repositoryKey(repositoryUrl) === repository),
  )

/** The mappings that a delivery for the repository syncs. */
export const activeMappingsOf = (repository: string): Stored<ReadonlyArray<MappingRow>> =>
  Effect.map(mappingsOf(repository), (rows) => rows.filter(({ active }) => active))

/** Gives a webhook, with its job and deliveries, to a repository that has none. Call it in a transaction. */
export const moveWebhook = ({ id, repository: from }: WebhookRow, repository: string): Stored<void> =>
  Effect.all(
    [
      jobs.update({ name: webhookJob(id) }, { repository }),
      deliveries.update({ repository: from }, { repository }),
      webhooks.update({ id }, { repository }),
    ],
    { discard: true },
  )

/** Deletes a webhook with its job and deliveries. Call it in a transaction. */
export const deleteWebhook = ({ id, repository }: WebhookRow): Stored<void> =>
  Effect.all([jobs.remove({ name: webhookJob(id) }), deliveries.remove({ repository }), webhooks.remove({ id })], {
    discard: true,
  })
