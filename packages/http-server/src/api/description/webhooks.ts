import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { MappingInPath, MappingInQuery, pageParameters } from "./parameters.js"

const who = "For an admin that has no path limit."

/** The webhook of a mapping's repository, and its deliveries. */
export const webhooksGroup = HttpApiGroup.make("webhooks")
  .annotate(OpenApi.Description, "The webhook of a mapping's repository. It covers all of that repository's mappings.")
  .add(
    Endpoint.post("show", "/mappings/:mapping/webhook")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.Webhook)
      .annotateContext(
        explain("Get the URL and secret", `${who} The first call makes them; later ones give the same.`),
      ),
  )
  .add(
    Endpoint.post("rotate", "/mappings/:mapping/webhook/rotate")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.Webhook)
      .annotateContext(explain("Replace the secret", `${who} The old one stops working at once. The URL stays.`)),
  )
  .add(
    Endpoint.del("remove", "/mappings/:mapping/webhook")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.RemovedWebhook)
      .annotateContext(explain("Remove the webhook", `${who} Its deliveries go with it.`)),
  )
  .add(
    Endpoint.get("deliveries", "/mappings/:mapping/deliveries")
      .setPath(MappingInPath)
      .setUrlParams(Schema.Struct({ ...MappingInQuery.fields, ...pageParameters }))
      .addSuccess(Schemas.Page(Schemas.Delivery))
      .annotateContext(explain("List recent deliveries", "Newest first, each with the outcome of its sync.")),
  )
