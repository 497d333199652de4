import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import { explain } from "./explain.js"

/** Mappings as a file. */
export const configGroup = HttpApiGroup.make("config")
  .annotate(OpenApi.Description, "Mappings as a YAML or JSON file.")
  .add(
    Endpoint.post("apply", "/apply")
      .setPayload(Schemas.ApplyBody)
      .addSuccess(Schemas.AppliedConfig)
      .annotateContext(
        explain(
          "Apply a config file",
          "For an admin. All of it or none; then what changed is synced. A failed sync is not an HTTP error: see `syncs`.",
        ),
      ),
  )
  .add(
    Endpoint.get("export", "/export")
      .addSuccess(Schemas.ExportedConfig)
      .annotateContext(explain("Export a config file", "The mappings within the token's path, without Git tokens.")),
  )
