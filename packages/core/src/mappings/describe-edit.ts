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
  ...(source.sealedToken === null ? [] : [source.deployKey === null ? "access token entered" : "with a deploy key"]),
  ...(source.hostKey === null ? [] : [`hostKey: ${source.hostKey}`]),
  ...(source.username === null ? [] : [`username: ${source.username}`]),
  ...unusualOptions(options).map((name) => `${name}: ${show(name, options)}`),
]

const describeCredentials = (before: MappingRow, after: MappingRow): ReadonlyArray<string> => {
  const [had, has] = [before, after].map(({ sealedToken, deployKey }) => (deployKey === null ? sealedToken : null))
  const ofKey = after.deployKey === null ? "deploy key dropped" : "another deploy key"
  return [
    ...(had === has ? [] : [`access token ${has === null ? "cleared" : "entered"}`]),
    ...(before.deployKey === after.deployKey ? [] : [before.deployKey === null ? "with a deploy key" : ofKey]),
  ]
}

/** What an edit changed, for the audit log. Of a token or a deploy key it says only that it changed. */
export const describeEdit = (before: MappingRow, after: MappingRow): ReadonlyArray<string> =>
  changedKeys(before, after).flatMap((key) => {
    if (key === "sealedToken") return describeCredentials(before, after)
    return key === "deployKey" ? [] : [`${key}: ${show(key, before)} → ${show(key, after)}`]
  })
