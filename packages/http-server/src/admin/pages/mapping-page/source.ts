import type { Mapping } from "@get-installer/core"
import { optionTable, shellQuote, showOption, unusualOptions } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { type Content, html } from "../../../html/html.js"
import { factList, type MappingSection, sectionCard } from "./section.js"

const optionFacts = (mapping: Mapping): Record<string, Content> =>
  Object.fromEntries(
    unusualOptions(mapping).flatMap((name): Array<[string, Content]> => {
      const [{ fact, kind }, texts] = [optionTable[name], showOption(name, mapping)]
      if (fact === undefined) return []
      const [term, text] = fact
      if (kind === "list") return [[term, texts.map((entry) => html`<p><code>${entry}</code></p>`)]]
      return [[term, kind === "text" ? `${text} ${texts.join("")}`.trim() : text]]
    }),
  )

const gitFacts = (mapping: Mapping): Record<string, Content> => ({
  Repository: html`<code>${mapping.repositoryUrl}</code>`,
  Ref: html`<code>${mapping.gitRef}</code>`,
  File: html`<code>${mapping.repositoryFilePath}</code>`,
  "Deploy key": mapping.deployKey && html`<code>${mapping.deployKey}</code>`,
  "Host key": mapping.hostKey && html`<code>${mapping.hostKey}</code>`,
  Token:
    !mapping.ssh &&
    (mapping.hasToken ? `Stored${mapping.username === null ? "" : `, for ${mapping.username}`}` : "None"),
})

const uploadFacts = ({ publicPath }: Mapping): Record<string, Content> => ({
  Uploaded: html`Here, or by <code>get-installer publish ${shellQuote(publicPath)} FILE</code>`,
})

/** Where the next sync looks, and how. */
export const sourceSection: MappingSection = (_, mapping) =>
  Effect.succeed(
    sectionCard(
      { id: "source", title: "Source", half: true },
      factList({
        ...(mapping.upload ? uploadFacts(mapping) : gitFacts(mapping)),
        ...optionFacts(mapping),
        Aliases: mapping.aliases.length > 0 && mapping.aliases.map((alias) => html`<p><code>${alias}</code></p>`),
        "Last success": mapping.lastSuccessfulSyncAt === null ? "Never" : relativeTime(mapping.lastSuccessfulSyncAt),
      }),
    ),
  )
