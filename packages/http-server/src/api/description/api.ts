import * as HttpApi from "@effect/platform/HttpApi"
import * as OpenApi from "@effect/platform/OpenApi"
import { accountsGroup } from "./accounts.js"
import { configGroup } from "./config.js"
import { downloadsGroup } from "./downloads.js"
import { mappingsGroup } from "./mappings.js"
import { serverGroup } from "./server.js"
import { tokensGroup } from "./tokens.js"
import { versionsGroup } from "./versions.js"
import { webhooksGroup } from "./webhooks.js"

/** The folder that the API is under. */
export const apiFolder = "/api/v1"

/** The response header that carries `PUBLIC_URL`, on a server that has one. */
export const publicUrlHeader = "get-installer-public-url"

/** The API. The router, the OpenAPI document and the client are all derived from this. */
export const api = HttpApi.make("get-installer")
  .add(mappingsGroup)
  .add(versionsGroup)
  .add(webhooksGroup)
  .add(configGroup)
  .add(downloadsGroup)
  .add(accountsGroup)
  .add(tokensGroup)
  .add(serverGroup)
  .prefix(apiFolder)
  .annotateContext(
    OpenApi.annotations({
      title: "get-installer",
      version: "1",
      description:
        "Publishes shell installers from Git at stable URLs. Unknown fields in a request are refused. " +
        "Responses may gain fields, and errors may gain codes.",
    }),
  )
