import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import { Unauthenticated } from "../../domain/errors.js"
import { now } from "../../domain/time.js"
import { type Delivery, recordDelivery } from "../../records/jobs/deliveries.js"
import { jobs, webhookJob } from "../../records/jobs/job.js"
import { afterQuiet, later } from "../../records/jobs/timing.js"
import { type WebhookRow, webhooks } from "../../records/jobs/webhook.js"
import { replanAfterWrongClock } from "../../records/jobs/wrong-clock.js"
import type { Cipher, SecretError } from "../../records/secrets/cipher.js"
import { nextNumber } from "../../records/tables/facts.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import { plainText } from "../../sync/job.js"
import { openSecret } from "./manage.js"

/** A request to a webhook's URL. Its payload is not here, because nothing in it is used. */
export interface Arrival {
  readonly webhookId: string
  readonly provider: string
  readonly event: string
  /** Whether the host is only testing the address. */
  readonly isPing: boolean
  /** Whether its sender knew this secret. */
  readonly proves: (secret: Redacted.Redacted<string>) => Effect.Effect<boolean>
}

const refused = new Unauthenticated({ message: "The webhook is unknown, or the proof is wrong." })

const askForSync = ({ id, repository }: WebhookRow, { id: asked, receivedAt }: Delivery): Stored<unknown> =>
  Effect.gen(function* () {
    const name = webhookJob(id)
    yield* replanAfterWrongClock({ name })
    const job = yield* jobs.first({ name })
    if (job === undefined) {
      const times = { dueAt: receivedAt, notBefore: receivedAt }
      return yield* jobs.insert([
        { name, repository, mappingId: null, every: null, ...times, holder: null, asked, failures: 0 },
      ])
    }
    // Each push gets all of its attempts, however many the pushes before it have used.
    const request = { asked, failures: 0 }
    // While it is held, its holder sees that `asked` has moved, and makes it due again.
    if (job.holder !== null) return yield* jobs.update({ name }, request)
    const dueAt =
      job.dueAt === null ? later(receivedAt, job.notBefore) : afterQuiet(Date.parse(receivedAt), job.notBefore)
    return yield* jobs.update({ name }, { ...request, dueAt })
  })

/** Stores a delivery and its job in one transaction. Without the right proof, nothing is written. */
export const receiveDelivery = ({
  webhookId,
  provider,
  event,
  isPing,
  proves,
}: Arrival): Stored<Delivery, Unauthenticated | SecretError, Cipher> =>
  Effect.gen(function* () {
    const webhook = yield* webhooks.first({ id: webhookId })
    if (webhook === undefined || !(yield* proves(yield* openSecret(webhook)))) return yield* refused
    return yield* transaction(
      Effect.gen(function* () {
        if ((yield* webhooks.count({ id: webhookId })) === 0) return yield* refused
        const delivery: Delivery = {
          id: yield* nextNumber("deliveries"),
          receivedAt: yield* now,
          provider,
          event: plainText(event, 60),
          outcome: isPing ? "ignored" : "queued",
          summary: isPing ? "The URL and the secret are right. A ping syncs nothing." : "A sync will follow.",
        }
        yield* recordDelivery(webhook.repository, delivery)
        if (!isPing) yield* askForSync(webhook, delivery)
        return delivery
      }),
    )
  })
