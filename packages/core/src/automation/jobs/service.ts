import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Delivery } from "../../records/jobs/deliveries.js"
import { webhooks } from "../../records/jobs/webhook.js"
import type { OperationError, Services } from "../../records/work.js"
import { type Arrival, receiveDelivery } from "../webhooks/receive.js"
import { startRunner } from "./runner.js"

/** What a server needs for syncs that nobody starts by hand. */
export interface JobService {
  /** Runs the syncs that webhooks and schedules ask for, until the scope closes. */
  readonly start: Effect.Effect<void, never, Scope.Scope>
  /** Whether a webhook has this id. */
  readonly hasWebhook: (id: string) => Effect.Effect<boolean, OperationError>
  /** Checks a delivery's proof, and stores it with its job. A runner in this process starts on that at once. */
  readonly receive: (arrival: Arrival) => Effect.Effect<Delivery, OperationError>
}

/** The service, over core's own. */
export const makeJobs = (services: Context.Context<Services>): JobService => {
  const wakers = new Set<() => void>()
  return {
    start: Effect.provide(startRunner(wakers), services),
    hasWebhook: (id) =>
      Effect.provide(
        Effect.map(webhooks.count({ id }), (found) => found > 0),
        services,
      ),
    receive: (arrival) =>
      Effect.tap(Effect.provide(receiveDelivery(arrival), services), () => {
        for (const wake of wakers) wake()
      }),
  }
}
