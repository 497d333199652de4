import type { Version } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { byteSize, relativeTime } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import { emptyState } from "../../frame/views/list.js"
import { factList, type MappingSection, sectionCard } from "./section.js"

/** What a version is, and where it came from. */
export const versionFacts = (version: Version): Html =>
  factList({
    Version: html`<strong>${version.number}</strong> <span class="muted">(${byteSize(version.size)})</span>`,
    Added: html`${relativeTime(version.createdAt)} by ${version.actor}`,
    Commit: version.commit && html`<code>${version.commit}</code><p class="muted">${version.commitMessage}</p>`,
    Tag: version.tag && html`<code>${version.tag}</code>`,
    "Signed by":
      version.signed &&
      html`<code>${version.signed.fingerprint}</code><p class="muted">${version.signed.name || "This key"} signed the ${version.signed.object}.</p>`,
    "SHA-256": html`<code>${version.sha256}</code>`,
    Original: version.sourceSha256 !== version.sha256 && html`<code>${version.sourceSha256}</code>`,
    Notes: version.notes.length > 0 && version.notes.map((note) => html`<p>${note}</p>`),
  })

/** What the live version is, and where it came from. */
export const versionSection: MappingSection = (_, { live, upload, lastSuccessfulSyncAt }) =>
  Effect.succeed(
    sectionCard(
      { id: "version", title: "Live version", half: true },
      live !== null
        ? versionFacts(live)
        : lastSuccessfulSyncAt === null
          ? emptyState(
              "Nothing is published yet",
              upload ? "Upload a script." : "A sync reads the file from Git, checks it and makes it version 1.",
            )
          : emptyState(
              "No version is live",
              `Promote one from the history, or ${upload ? "upload another" : "change the file in Git and sync"}.`,
            ),
    ),
  )
