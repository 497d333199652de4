import type { Diff, DiffHunk } from "@get-installer/core"
import { counted } from "../../../html/format.js"
import { type Content, type Html, html } from "../../../html/html.js"
import { revealer } from "../../../html/listing.js"

const maxLines = 4000
const maxCharacters = 512 * 1024

const classes: Readonly<Record<string, string>> = { "+": "added", "-": "removed", "@": "place", "\\": "place" }

/** A line, with its number in the older version and in the newer one, where it is in them. */
interface Line {
  readonly text: string
  readonly before?: number | false
  readonly after?: number | false
}

const linesOf = ({ oldStart, oldLines, newStart, newLines, lines }: DiffHunk): ReadonlyArray<Line> => {
  let [before, after] = [oldStart, newStart]
  return [
    { text: `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@` },
    ...lines.map((text) => ({ text, before: /^[ -]/.test(text) && before++, after: /^[ +]/.test(text) && after++ })),
  ]
}

/** A diff in colour. Its size is bounded, and it says what it leaves out, since people approve what they see. */
export const diffView = ({ hunks, omitted }: Diff): Html => {
  const all = hunks.flatMap(linesOf)
  let room = maxCharacters
  const shown = all.slice(0, maxLines).filter((line) => {
    room -= line.text.length
    return room >= 0
  })
  const reveal = revealer()
  const lines: Content = shown.map(
    ({ text, before, after }) =>
      html`<span class="${classes[text[0] ?? ""]}" data-old="${before}" data-new="${after}">${reveal(text)}${"\n"}</span>`,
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
