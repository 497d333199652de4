import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { may } from "../domain/callers/actor.js"
import { Page } from "../domain/page.js"
import { Paths } from "../domain/paths/service.js"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { Delivery, DeliveryQuery, listDeliveries } from "../records/jobs/deliveries.js"
import { Webhook } from "../records/jobs/webhook.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { Cipher } from "../records/secrets/cipher.js"
import {
  RemovedWebhook,
  removeWebhook,
  rotateWebhook,
  SigningTokenChange,
  setSigningToken,
  showWebhook,
} from "./webhooks/manage.js"

type Needs = Catalog | Paths | Settings | Cipher

/** The webhook of a mapping's repository. It also covers the mappings that the repository gets later, which may lie
 * outside any path; so its secret is for an admin with no path limit. */
export interface WebhookOperations {
  /** The URL and secret with which a push syncs every mapping of this one's repository. The first call makes them. */
  readonly webhook: (mapping: MappingKey) => Webhook
  /** Replaces the secret of that webhook. Its URL stays. */
  readonly rotateWebhook: (mapping: MappingKey) => Webhook
  /** Replaces the secret of that webhook with a signing token that GitLab generated. Its URL stays. */
  readonly setSigningToken: (change: SigningTokenChange) => Webhook
  /** Deletes that webhook with its deliveries. */
  readonly removeWebhook: (mapping: MappingKey) => RemovedWebhook
  /** That webhook's recent deliveries and their outcomes, newest first. */
  readonly deliveries: (query: DeliveryQuery) => Page<Delivery>
}

/** Their rows. */
export const webhookOperations: OperationTable<WebhookOperations, Needs> = {
  webhook: {
    permission: may.administer,
    input: MappingKey,
    output: Webhook,
    run: showWebhook,
    audits: ["webhook.create", "webhook.read"],
    api: {
      id: "webhooks.show",
      route: "POST /mappings/:mapping/webhook",
      summary: "Get the URL and secret",
      description: "For an admin that has no path limit. The first call makes them; later ones give the same.",
    },
  },
  rotateWebhook: {
    permission: may.administer,
    input: MappingKey,
    output: Webhook,
    run: rotateWebhook,
    audits: ["webhook.rotate"],
    api: {
      id: "webhooks.rotate",
      route: "POST /mappings/:mapping/webhook/rotate",
      summary: "Replace the secret",
      description: "For an admin that has no path limit. The old one stops working at once. The URL stays.",
    },
  },
  setSigningToken: {
    permission: may.administer,
    input: SigningTokenChange,
    output: Webhook,
    run: setSigningToken,
    audits: ["webhook.rotate"],
    api: {
      id: "webhooks.setSigningToken",
      route: "POST /mappings/:mapping/webhook/signing-token",
      summary: "Use a GitLab signing token",
      description: "For an admin that has no path limit. It replaces the secret at once. The URL stays.",
    },
  },
  removeWebhook: {
    permission: may.administer,
    input: MappingKey,
    output: RemovedWebhook,
    run: removeWebhook,
    audits: ["webhook.remove"],
    api: {
      id: "webhooks.remove",
      route: "DELETE /mappings/:mapping/webhook",
      summary: "Remove the webhook",
      description: "For an admin that has no path limit. Its deliveries go with it.",
    },
  },
  deliveries: {
    permission: may.read,
    input: DeliveryQuery,
    output: Page(Delivery),
    run: listDeliveries,
    api: {
      id: "webhooks.deliveries",
      route: "GET /mappings/:mapping/deliveries",
      summary: "List recent deliveries",
      description: "Newest first, each with the outcome of its sync.",
    },
  },
}

/** Those operations as a service. */
export class Webhooks extends Context.Tag("@get-installer/Webhooks")<Webhooks, AsEffects<WebhookOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Webhooks, never, Needs> = Layer.effect(
    Webhooks,
    implement<WebhookOperations, Needs>(webhookOperations, Context.pick(Catalog, Paths, Settings, Cipher)),
  )
}
