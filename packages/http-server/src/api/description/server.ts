import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { pageParameters, textParameter } from "./parameters.js"

const Filter = Schema.Struct({
  ...pageParameters,
  search: textParameter("Text to find in the actor, action, subject or details."),
})

/** What concerns the server as a whole. */
export const serverGroup = HttpApiGroup.make("server")
  .annotate(OpenApi.Description, "The caller, the record of changes, and upkeep.")
  .add(
    Endpoint.get("identity", "/identity")
      .addSuccess(Schemas.Identity)
      .annotateContext(explain("Show the caller", "The token's name, its role, and the path that it is limited to.")),
  )
  .add(
    Endpoint.get("audit", "/audit")
      .setUrlParams(Filter)
      .addSuccess(Schemas.Page(Schemas.AuditEntry))
      .annotateContext(explain("Read the audit log", "For an admin token without a path. Newest first.")),
  )
  .add(
    Endpoint.post("verify", "/verify")
      .setPayload(Schemas.VerifyRequest)
      .addSuccess(Schemas.Verification)
      .annotateContext(
        explain(
          "Check the store",
          "For an admin token without a path. A difference is not an HTTP error: `ok` is false.",
        ),
      ),
  )
  .add(
    Endpoint.post("prune", "/prune")
      .setPayload(Schemas.PruneRequest)
      .addSuccess(Schemas.Pruned)
      .annotateContext(
        explain("Prune the store", "For an admin token without a path. Live, held and tagged versions always stay."),
      ),
  )
