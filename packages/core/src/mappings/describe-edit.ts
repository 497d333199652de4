import * as Struct from "effect/Struct"
import type { MappingRow } from "../records/mappings/mapping.js"

/** The columns in which two rows differ. */
export const changedKeys = (before: MappingRow, after: MappingRow): ReadonlyArray<keyof MappingRow> =>
  Struct.keys(before).filter((key) => before[key] !== after[key])

/** What an edit changed, for the audit log. Of a token it says only that it changed. */
export const describeEdit = (before: MappingRow, after: MappingRow): ReadonlyArray<string> =>
  changedKeys(before, after).map((key) =>
    key === "sealedToken"
      ? `access token ${after.sealedToken === null ? "cleared" : "entered"}`
      : `${key}: ${before[key] ?? "none"} → ${after[key] ?? "none"}`,
  )
