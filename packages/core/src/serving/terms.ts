import type * as Clock from "effect/Clock"
import { headersByName, isCors } from "../domain/options/headers.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Resolution, Route } from "./resolver.js"

/** What a mapping's options add to a route. No cache may keep a private script or a preview, whatever they say. */
export const termsOf = (row: MappingRow, kind: Route["kind"]): Pick<Route, "headers" | "endsAt"> => {
  const headers = row.private || kind === "preview" ? row.headers.filter(isCors) : row.headers
  return {
    headers: headers.length === 0 ? undefined : headersByName(headers),
    endsAt: row.until === null ? undefined : Date.parse(row.until),
  }
}

/** Ends a route when its time has come. Nothing is written then, so each request asks. */
export const unlessEnded = (found: Resolution, clock: Clock.Clock): Resolution =>
  typeof found === "object" && found.endsAt !== undefined && found.endsAt <= clock.unsafeCurrentTimeMillis()
    ? "ended"
    : found
