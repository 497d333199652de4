import * as Effect from "effect/Effect"
import { byteSize, relativeTime } from "../../html/format.js"
import { html } from "../../html/html.js"
import { emptyState } from "../views/list.js"
import { factList, type MappingSection, sectionCard } from "./section.js"

/** What the live version is, and where it came from. */
export const versionSection: MappingSection = (_, { live }) =>
  Effect.succeed(
    sectionCard(
      { id: "version", title: "Live version", half: true },
      live === null
        ? emptyState("Nothing is published yet", "A sync reads the file from Git, checks it and makes it version 1.")
        : factList({
            Version: html`<strong>${live.number}</strong> <span class="muted">(${byteSize(live.size)})</span>`,
            Published: html`${relativeTime(live.createdAt)} by ${live.actor}`,
            Commit: html`<code>${live.commit}</code><p class="muted">${live.commitMessage}</p>`,
            Tag: live.tag && html`<code>${live.tag}</code>`,
            "SHA-256": html`<code>${live.sha256}</code>`,
            Notes: live.notes.length > 0 && live.notes.map((note) => html`<p>${note}</p>`),
          }),
    ),
  )
