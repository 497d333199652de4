import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { Catalog } from "../../ports/catalog.js"
import type { Delivery } from "../../records/jobs/deliveries.js"
import { webhooks } from "../../records/jobs/webhook.js"
import type { OperationError } from "../../records/operation.js"
import { capture } from "../../records/operation.js"
import { Cipher } from "../../records/secrets/cipher.js"
import { Sync } from "../../sync/operations.js"
import type { Arrival } from "../webhooks/receive.js"
import { receiveDelivery } from "../webhooks/receive.js"
import { startRunner } from "./runner.js"

/** What a server needs for syncs that nobody starts by hand. */
export class Jobs extends Context.Tag("@get-installer/Jobs")<
  Jobs,
  {
    /** Runs the syncs that webhooks and schedules ask for, until the scope closes. */
    readonly start: Effect.Effect<void, never, Scope.Scope>
    /** Whether a webhook has this id. */
    readonly hasWebhook: (id: string) => Effect.Effect<boolean, OperationError>
    /** Checks a delivery's proof, and stores it with its job. A runner in this process starts on that at once. */
    readonly receive: (arrival: Arrival) => Effect.Effect<Delivery, OperationError>
  }
>() {
  static readonly layer: Layer.Layer<Jobs, never, Catalog | Cipher | Sync> = Layer.effect(
    Jobs,
    Effect.map(capture<Catalog | Cipher | Sync>(Context.pick(Catalog, Cipher, Sync)), (run) => {
      const wakers = new Set<() => void>()
      return {
        start: run(startRunner(wakers)),
        hasWebhook: (id) => run(Effect.map(webhooks.count({ id }), (found) => found > 0)),
        receive: (arrival) =>
          Effect.tap(run(receiveDelivery(arrival)), () => {
            for (const wake of wakers) wake()
          }),
      }
    }),
  )
}
