import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import { maxBodyBytes } from "../request/body.js"
import type { Section } from "../section.js"
import type { SectionServices } from "../sections.js"

export const makeSection: Effect.Effect<Section, never, SectionServices> = Effect.succeed({
  httpApp: HttpServerResponse.empty({ status: 404 }),
  refuse: ({ status, message }) => HttpServerResponse.text(message, { status }),
  maxBodyBytes,
})
