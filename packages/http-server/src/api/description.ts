import * as HttpApi from "@effect/platform/HttpApi"
import * as HttpApiEndpoint from "@effect/platform/HttpApiEndpoint"
import type { HttpApiDecodeError } from "@effect/platform/HttpApiError"
import * as HttpApiGroup from "@effect/platform/HttpApiGroup"
import * as OpenApi from "@effect/platform/OpenApi"
import * as Arr from "effect/Array"
import * as Schema from "effect/Schema"
import type { Endpoint } from "./endpoints.js"
import { endpoints, successOf } from "./endpoints.js"

// By the first part of an endpoint's id.
const groups: Readonly<Record<string, string>> = {
  mappings: "Public paths, and the files in Git that they serve.",
  versions: "A mapping's versions, and the choice of the live one. None of these asks Git.",
  webhooks: "The webhook of a mapping's repository. It covers all of that repository's mappings.",
  config: "Mappings as a YAML or JSON file.",
  downloads: "Download counts by day, version and kind of client.",
  accounts: "People who can sign in to the admin pages. For an admin token without a path.",
  tokens: "Bearer tokens for this API. For an admin token without a path.",
  server: "The caller, the record of changes, and upkeep.",
}

type Described = HttpApiEndpoint.HttpApiEndpoint.Any

const describe = (endpoint: Endpoint): Described => {
  const { id, method, path, key, parameters, body, output, summary, description } = endpoint
  const inPath = key && { [key.segment]: Schema.String.annotations({ description: key.aboutSegment }) }
  const described = HttpApiEndpoint.make<Endpoint["method"]>(method)(id.replace(/.*\./, ""), path)
    .setPath(Schema.Struct({ ...inPath }))
    .setUrlParams(Schema.Struct(parameters))
    // A status makes the document spell the Schema out, so the usual one is left unsaid.
    .addSuccess(output, successOf(endpoint) === 200 ? undefined : { status: successOf(endpoint) })
    .annotateContext(OpenApi.annotations({ summary, description }))
  return body === undefined ? described : described.setPayload(body)
}

const groupOf = (name: string, members: ReadonlyArray<Endpoint>): HttpApiGroup.HttpApiGroup<string, Described, never> =>
  members.reduce<HttpApiGroup.HttpApiGroup<string, Described, never>>(
    (group, endpoint) => group.add(describe(endpoint)),
    HttpApiGroup.make(name).annotate(OpenApi.Description, groups[name] ?? name),
  )

type Api = HttpApi.HttpApi<string, HttpApiGroup.HttpApiGroup.Any, HttpApiDecodeError>

/** The endpoints as Effect describes an API, from which the OpenAPI document is made. */
export const api: Api = Object.entries(Arr.groupBy(endpoints, ({ id }) => id.replace(/\..*/, "")))
  .reduce<Api>((whole, [name, members]) => whole.add(groupOf(name, members)), HttpApi.make("get-installer"))
  .annotateContext(
    OpenApi.annotations({
      title: "get-installer",
      version: "1",
      description:
        "Publishes shell installers from Git at stable URLs. Unknown fields in a request are refused. " +
        "Responses may gain fields, and errors may gain codes.",
    }),
  )
