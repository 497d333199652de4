import { type Html, html } from "../../../html/html.js"
import { type IconName, icon } from "../../../html/icons.js"
import type { Message } from "../browser/flash.js"
import type { Call } from "../route.js"

const icons: Readonly<Record<Message["tone"], IconName>> = {
  good: "check",
  bad: "alert",
  info: "info",
  working: "sync",
}

/** A message across the page. */
export const banner = ({ url }: Pick<Call, "url">, { tone, title, details = [], link }: Message): Html =>
  html`<div class="banner ${tone}" role="${tone === "bad" ? "alert" : "status"}">
    ${icon(icons[tone])}
    <div><strong>${title}</strong> ${details.map((detail) => html`<p>${detail}</p>`)}</div>
    ${link && html`<a href="${url(link.to)}">${link.text}</a>`}
  </div>`

/** A state in a word or two. */
export const badge = (tone: Message["tone"] | "plain" | "warn", text: string): Html =>
  html`<span class="badge ${tone}">${text}</span>`
