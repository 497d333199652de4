import type { Diff, DiffHunk } from "@get-installer/core"
import { counted } from "../../html/format.js"
import { type Content, type Html, html } from "../../html/html.js"
import { revealer } from "../../html/listing.js"

const maxLines = 4000
const maxCharacters = 512 * 1024

const classes: Readonly<Record<string, string>> = { "+": "added", "-": "removed", "@": "place", "\\": "place" }

const linesOf = ({ oldStart, oldLines, newStart, newLines, lines }: DiffHunk): ReadonlyArray<string> => [
  `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
  ...lines,
]

/** A diff in colour. Its size is bounded, and it says what it leaves out, since people approve what they see. */
export const diffView = ({ hunks, omitted }: Diff): Html => {
  const all = hunks.flatMap(linesOf)
  let room = maxCharacters
  const shown = all.slice(0, maxLines).filter((line) => {
    room -= line.length
    return room >= 0
  })
  const reveal = revealer()
  const lines: Content = shown.map(
    (line) => html`<span class="${classes[line[0] ?? ""]}">${reveal(line)}${"\n"}</span>`,
  )
  const remarks = [
    omitted,
    shown.length < all.length &&
      `Another ${counted(all.length - shown.length, "line")} are not shown. "get-installer diff" prints them all.`,
    all.length === 0 && omitted === null && "The two have the same bytes.",
  ]
  return html`${shown.length > 0 && html`<pre class="listing diff" tabindex="0" role="group" aria-label="Changes"><code>${lines}</code></pre>`}
    ${remarks.map((remark) => remark && html`<p class="listing-remark">${remark}</p>`)}`
}

/** The look of `diffView`, and of the timeline. */
export const versionStyle: string = `
.listing.diff { max-height: 45rem; padding-right: 0 }
.listing.diff span { padding: 0 1rem 0 1.25rem }
.listing.diff span::before { content: none }
.diff .added { background: var(--good-wash); color: var(--good) }
.diff .removed { background: var(--bad-wash); color: var(--bad) }
.diff .place { background: var(--info-wash); color: var(--info) }
.timeline { padding: .25rem 0; list-style: none; font-size: .875rem }
.timeline li { position: relative; display: flex; flex-wrap: wrap; align-items: center; gap: .5rem; padding: .75rem 1.25rem .75rem 2.75rem }
.timeline li::before { content: ""; position: absolute; inset: 0 auto 0 1.5rem; border-left: 2px solid var(--line) }
.timeline li::after {
  content: ""; position: absolute; left: 1.1875rem; top: 1.0625rem; width: .75rem; height: .75rem;
  border: 2px solid var(--field-edge); border-radius: 50%; background: var(--surface);
}
.timeline li:first-child::before { top: 1.25rem }
.timeline li:last-child::before { bottom: calc(100% - 1.25rem) }
.timeline li.live::after { border-color: var(--good); background: var(--good) }
.timeline li > div { flex: 1 1 16rem }
.timeline .path { margin-right: .375rem }
.inset { display: grid; grid-template-columns: minmax(0, 1fr); gap: .625rem; padding: 1rem 1.25rem; font-size: .875rem }
`
