import type { Mapping } from "@get-installer/core"
import { optionTable, unusualOptions } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { html } from "../../../html/html.js"
import { factList, type MappingSection, sectionCard } from "./section.js"

const optionFacts = (mapping: Mapping): Record<string, string> =>
  Object.fromEntries(
    unusualOptions(mapping).flatMap((name) => {
      const [{ fact }, value] = [optionTable[name], mapping[name]]
      return fact === undefined ? [] : [[fact[0], typeof value === "string" ? `${fact[1]} ${value}`.trim() : fact[1]]]
    }),
  )

/** Where the next sync looks, and how. */
export const sourceSection: MappingSection = (_, mapping) =>
  Effect.succeed(
    sectionCard(
      { id: "source", title: "Source", half: true },
      factList({
        Repository: html`<code>${mapping.repositoryUrl}</code>`,
        Ref: html`<code>${mapping.gitRef}</code>`,
        File: html`<code>${mapping.repositoryFilePath}</code>`,
        Token: mapping.hasToken ? `Stored${mapping.username === null ? "" : `, for ${mapping.username}`}` : "None",
        ...optionFacts(mapping),
        Aliases: mapping.aliases.length > 0 && mapping.aliases.map((alias) => html`<p><code>${alias}</code></p>`),
        "Last success": mapping.lastSuccessfulSyncAt === null ? "Never" : relativeTime(mapping.lastSuccessfulSyncAt),
      }),
    ),
  )
