import * as OpenApi from "@effect/platform/OpenApi"
import type * as Context from "effect/Context"

/** What the OpenAPI document says of an endpoint. */
export const explain = (summary: string, description: string): Context.Context<never> =>
  OpenApi.annotations({ summary, description })
