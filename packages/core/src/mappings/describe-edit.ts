import * as Struct from "effect/Struct"
import { isSameValue, optionNames, showOption, unusualOptions } from "../domain/options/table.js"
import { isUpload } from "../domain/repositories/upload.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Draft } from "./draft.js"

/** The columns in which two rows differ. */
export const changedKeys = (before: MappingRow, after: MappingRow): ReadonlyArray<keyof MappingRow> =>
  Struct.keys(before).filter((key) => !isSameValue(before[key], after[key]))

const show = (key: keyof MappingRow, values: Partial<MappingRow>): string => {
  const name = optionNames.find((option) => option === key)
  return (name === undefined ? String(values[key] ?? "") : showOption(name, values).join(", ")) || "none"
}

/** What a new mapping is, apart from its path and aliases, for the audit log and for plans. */
export const describeNew = ({ source, options }: Pick<Draft, "source" | "options">): ReadonlyArray<string> => [
  isUpload(source) ? "by upload" : `${source.repositoryFilePath} at ${source.gitRef} in ${source.repositoryUrl}`,
  ...(source.sealedToken === null ? [] : ["access token entered"]),
  ...(source.username === null ? [] : [`username: ${source.username}`]),
  ...unusualOptions(options).map((name) => `${name}: ${show(name, options)}`),
]

/** What an edit changed, for the audit log. Of a token it says only that it changed. */
export const describeEdit = (before: MappingRow, after: MappingRow): ReadonlyArray<string> =>
  changedKeys(before, after).map((key) =>
    key === "sealedToken"
      ? `access token ${after.sealedToken === null ? "cleared" : "entered"}`
      : `${key}: ${show(key, before)} → ${show(key, after)}`,
  )
