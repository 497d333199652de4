import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { MappingInPath, MappingInQuery, pageParameters, textParameter, versionParameter } from "./parameters.js"

const Filter = Schema.Struct({
  ...pageParameters,
  search: textParameter("Text to find in the public path, repository, ref or file."),
  status: Schema.optional(Schemas.SyncStatus.annotations({ description: "How the last sync ended." })),
  syncing: Schema.optional(Schema.BooleanFromString).annotations({
    description: "When true, only those that are being synced at this moment.",
  }),
})

const failedSync = "A sync that fails is not an HTTP error: its `outcome` is `failed`, and what was served stays."

/** Mappings and their syncs. */
export const mappingsGroup = HttpApiGroup.make("mappings")
  .annotate(OpenApi.Description, "Public paths, and the files in Git that they serve.")
  .add(
    Endpoint.get("list", "/mappings")
      .setUrlParams(Filter)
      .addSuccess(Schemas.Page(Schemas.Mapping))
      .annotateContext(explain("List mappings", "Those within the token's path, in the order of their public paths.")),
  )
  .add(
    Endpoint.post("add", "/mappings")
      .setPayload(Schemas.NewMapping)
      .addSuccess(Schemas.SavedMapping, { status: 201 })
      .annotateContext(explain("Add a mapping", `For an admin. It is synced unless \`sync\` is false. ${failedSync}`)),
  )
  .add(
    Endpoint.get("show", "/mappings/:mapping")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.Mapping)
      .annotateContext(explain("Show a mapping", "Its settings and live version. A Git token is never returned.")),
  )
  .add(
    Endpoint.patch("edit", "/mappings/:mapping")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .setPayload(Schemas.MappingChanges)
      .addSuccess(Schemas.SavedMapping)
      .annotateContext(
        explain("Change a mapping", "For an admin. What is left out stays. It is synced only if `sync` is true."),
      ),
  )
  .add(
    Endpoint.del("remove", "/mappings/:mapping")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.Mapping)
      .annotateContext(explain("Delete a mapping", "For an admin. Its versions and sync runs go with it.")),
  )
  .add(
    Endpoint.post("sync", "/mappings/:mapping/sync")
      .setPath(MappingInPath)
      .setUrlParams(MappingInQuery)
      .addSuccess(Schemas.SyncResult)
      .annotateContext(explain("Sync a mapping", `For a publisher. Answers when the sync has ended. ${failedSync}`)),
  )
  .add(
    Endpoint.get("runs", "/mappings/:mapping/runs")
      .setPath(MappingInPath)
      .setUrlParams(Schema.Struct({ ...MappingInQuery.fields, ...pageParameters }))
      .addSuccess(Schemas.Page(Schemas.SyncRun))
      .annotateContext(explain("List a mapping's sync runs", "Newest first, each with its steps.")),
  )
  .add(
    Endpoint.get("script", "/mappings/:mapping/script")
      .setPath(MappingInPath)
      .setUrlParams(Schema.Struct({ ...MappingInQuery.fields, version: versionParameter("Default: the live one.") }))
      .addSuccess(Schemas.ScriptContent)
      .annotateContext(explain("Read a mapping's script", "The version, and its bytes in Base64.")),
  )
  .add(
    Endpoint.post("syncAll", "/sync")
      .setPayload(Schemas.SyncSelection.annotations({ identifier: "SyncSelection" }))
      .addSuccess(Schemas.Page(Schemas.SyncResult))
      .annotateContext(
        explain(
          "Sync several mappings",
          `For a publisher. Takes ids or public paths; without any, every active mapping within the token's path. ${failedSync}`,
        ),
      ),
  )
