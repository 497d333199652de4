import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { NameInPath, NameInQuery, pageParameters } from "./parameters.js"

/** Accounts for the admin pages. */
export const accountsGroup = HttpApiGroup.make("accounts")
  .annotate(OpenApi.Description, "People who can sign in to the admin pages. For an admin token without a path.")
  .add(
    Endpoint.get("list", "/accounts")
      .setUrlParams(Schema.Struct(pageParameters))
      .addSuccess(Schemas.Page(Schemas.Account))
      .annotateContext(explain("List accounts", "In the order of their names.")),
  )
  .add(
    Endpoint.post("create", "/accounts")
      .setPayload(Schemas.NewAccount)
      .addSuccess(Schemas.Account, { status: 201 })
      .annotateContext(explain("Create an account", "With `replace`, an account of that name gets the new password.")),
  )
  .add(
    Endpoint.patch("edit", "/accounts/:key")
      .setPath(NameInPath)
      .setUrlParams(NameInQuery)
      .setPayload(Schemas.AccountChanges)
      .addSuccess(Schemas.Account)
      .annotateContext(explain("Change an account", "A new password ends its sessions. The last admin stays one.")),
  )
  .add(
    Endpoint.del("remove", "/accounts/:key")
      .setPath(NameInPath)
      .setUrlParams(NameInQuery)
      .addSuccess(Schemas.Account)
      .annotateContext(explain("Delete an account", "Its sessions end. The last admin can't be deleted.")),
  )
