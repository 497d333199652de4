import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { html } from "../../../html/html.js"
import { factList, type MappingSection, sectionCard } from "./section.js"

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
        Bytes: mapping.exact && "Kept exactly",
        "Syntax check": !mapping.check && "Skipped",
        Guard: mapping.guard && "On",
        Review: mapping.review && "Every change",
        Schedule: mapping.every && `Every ${mapping.every}`,
        Access: mapping.private && "Private: needs a token",
        Aliases: mapping.aliases.length > 0 && mapping.aliases.map((alias) => html`<p><code>${alias}</code></p>`),
        "Last success": mapping.lastSuccessfulSyncAt === null ? "Never" : relativeTime(mapping.lastSuccessfulSyncAt),
      }),
    ),
  )
