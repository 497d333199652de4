import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { NameInPath, NameInQuery, pageParameters } from "./parameters.js"

/** The API's own bearer tokens. */
export const tokensGroup = HttpApiGroup.make("tokens")
  .annotate(OpenApi.Description, "Bearer tokens for this API. For an admin token without a path.")
  .add(
    Endpoint.get("list", "/tokens")
      .setUrlParams(Schema.Struct(pageParameters))
      .addSuccess(Schemas.Page(Schemas.ApiToken))
      .annotateContext(explain("List tokens", "Newest first, the expired and revoked ones too.")),
  )
  .add(
    Endpoint.post("create", "/tokens")
      .setPayload(Schemas.NewToken)
      .addSuccess(Schemas.CreatedToken, { status: 201 })
      .annotateContext(
        explain("Create a token", "Only this answer shows it. `expires` is a length of time, such as `12h` or `30d`."),
      ),
  )
  .add(
    Endpoint.del("revoke", "/tokens/:key")
      .setPath(NameInPath)
      .setUrlParams(NameInQuery)
      .addSuccess(Schemas.ApiToken)
      .annotateContext(explain("Revoke a token", "It stops working at once, and its name is free again.")),
  )
