import * as Endpoint from "@effect/platform/HttpApiEndpoint"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import { maxStatsDays, Schemas } from "@get-installer/core/internal"
import * as Schema from "effect/Schema"
import { explain } from "./explain.js"
import { MappingInPath, MappingInQuery, wholeNumber } from "./parameters.js"

const days = Schema.optional(wholeNumber(1, maxStatsDays, "How many days in UTC, ending with today. Default: 30."))

const ids = Schema.optional(
  Schema.transform(
    Schema.String.pipe(
      Schema.pattern(/^(\d{1,15}(,\d{1,15})*)?$/, {
        message: () => "give ids with commas between them, such as 1,2,3",
        description: "Only the mappings with these ids, such as `1,2,3`.",
      }),
    ),
    Schema.Array(Schema.Number),
    { decode: (text) => (text === "" ? [] : text.split(",").map(Number)), encode: (all) => all.join(",") },
  ),
)

/** Download counts. */
export const downloadsGroup = HttpApiGroup.make("downloads")
  .annotate(OpenApi.Description, "Download counts by day, version and kind of client.")
  .add(
    Endpoint.get("all", "/stats")
      .setUrlParams(Schema.Struct({ days, ids }))
      .addSuccess(Schemas.Stats)
      .annotateContext(explain("Count downloads", "Of every mapping that the token can reach.")),
  )
  .add(
    Endpoint.get("one", "/mappings/:mapping/stats")
      .setPath(MappingInPath)
      .setUrlParams(Schema.Struct({ ...MappingInQuery.fields, days }))
      .addSuccess(Schemas.Stats)
      .annotateContext(explain("Count a mapping's downloads", "At its plain, pinned and alias addresses together.")),
  )
