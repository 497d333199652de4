import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { MappingInPath, MappingInQuery, pageParameters, versionParameter } from "./parameters.js"

const version = Schema.Int.annotations({ description: "The version's number." })

const action = <const Name extends string, Fields extends Schema.Struct.Fields>(name: Name, fields: Fields) =>
  Endpoint.post(name, `/mappings/:mapping/${name}`)
    .setPath(MappingInPath)
    .setUrlParams(MappingInQuery)
    .setPayload(Schema.Struct(fields))

/** A mapping's versions, and the choice of the live one. */
export const versionsGroup = HttpApiGroup.make("versions")
  .annotate(OpenApi.Description, "A mapping's versions, and the choice of the live one. None of these asks Git.")
  .add(
    Endpoint.get("history", "/mappings/:mapping/versions")
      .setPath(MappingInPath)
      .setUrlParams(
        Schema.Struct({ ...MappingInQuery.fields, ...pageParameters, status: Schema.optional(Schemas.VersionStatus) }),
      )
      .addSuccess(Schemas.Page(Schemas.Version))
      .annotateContext(explain("List a mapping's versions", "Newest first.")),
  )
  .add(
    Endpoint.get("diff", "/mappings/:mapping/diff")
      .setPath(MappingInPath)
      .setUrlParams(
        Schema.Struct({
          ...MappingInQuery.fields,
          from: versionParameter("The older version."),
          to: versionParameter("The newer version."),
        }),
      )
      .addSuccess(Schemas.Diff)
      .annotateContext(
        explain(
          "Compare two versions",
          "By default, what the newest held version would change, or else what the live one did.",
        ),
      ),
  )
  .add(
    action("rollback", { from: Schema.optional(version) })
      .addSuccess(Schemas.VersionChange)
      .annotateContext(explain("Roll back", "For a publisher. With `from`, only if that version is the live one.")),
  )
  .add(
    action("promote", { version, live: Schema.optional(Schema.Boolean) })
      .addSuccess(Schemas.VersionChange)
      .annotateContext(
        explain("Make a version live", "For a publisher. With `live` false, it is only published at its pinned URLs."),
      ),
  )
  .add(
    action("reject", { version })
      .addSuccess(Schemas.VersionChange)
      .annotateContext(explain("Turn a held version down", "For a publisher.")),
  )
  .add(
    action("preview", { version, expires: Schema.optional(Schema.String) })
      .addSuccess(Schemas.Preview)
      .annotateContext(
        explain("Make a link to a held version", "For a publisher. It works for `expires`: 1h by default, 7d at most."),
      ),
  )
  .add(
    action("revoke", { version })
      .addSuccess(Schemas.Revocation)
      .annotateContext(
        explain("Revoke a version", "For an admin. Its URLs answer 410 for good, and its bytes are deleted."),
      ),
  )
