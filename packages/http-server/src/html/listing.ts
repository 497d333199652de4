import { isUtf8 } from "node:buffer"
import { byteSize, counted } from "./format.js"
import { highlightLines, highlightStyle } from "./highlight.js"
import { type Content, type Html, html } from "./html.js"

const maxBytes = 256 * 1024
const maxLines = 4000
const maxMarks = 1000
const lineFeed = 0x0a

const isContinuation = (byte: number | undefined): boolean => byte !== undefined && (byte & 0xc0) === 0x80

/** How many of the first bytes to show, and whether a binary payload is what ends them. */
const shownPart = (bytes: Uint8Array): { readonly end: number; readonly payload: boolean } => {
  const head = bytes.subarray(0, maxBytes)
  let end = 0
  for (let lines = 0; lines < maxLines && end < head.length; lines++) {
    const next = head.indexOf(lineFeed, end) + 1 || head.length
    if (head.subarray(end, next).includes(0)) return { end, payload: true }
    end = next
  }
  for (let steps = 0; steps < 3 && isContinuation(bytes[end]); steps++) end--
  return { end, payload: false }
}

// These would be invisible, or reorder the text around them, so that a reader sees another script than a shell does.
const hiddenCharacter = /((?!\t)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}])/u

const codePoint = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`

/** Gives a function that marks hidden characters in text, with a bound on the marks for all of its calls. */
export const revealer = (): ((text: string) => Content) => {
  let marks = 0
  const reveal = (character: string): Content => (marks++ < maxMarks ? html`<mark>${codePoint(character)}</mark>` : "�")
  return (text) => text.split(hiddenCharacter).map((piece, index) => (index % 2 === 0 ? piece : reveal(piece)))
}

const numberedLines = (script: string): Content => {
  const reveal = revealer()
  return highlightLines(script.replace(/\n$/, ""))
    .map((tokens) =>
      tokens.map(({ text, kind }) => (kind ? html`<i class="${kind}">${reveal(text)}</i>` : reveal(text))),
    )
    .map((line) => html`<span>${line}${"\n"}</span>`)
}

/** A script for people to read. Its size is bounded, and it says what it leaves out. */
export const scriptListing = (bytes: Uint8Array): Html => {
  const { end, payload } = shownPart(bytes)
  const shown = bytes.subarray(0, end)
  const rest = bytes.length - end
  const remarks = [
    !isUtf8(shown) && "The script is not UTF-8. Bytes that are not are shown as �, and are served as they are.",
    payload && `The remaining ${byteSize(rest)} hold binary data and are not shown.`,
    !payload && rest > 0 && `This is only the beginning. Another ${counted(rest, "byte")} are not shown.`,
  ]
  const lines = numberedLines(new TextDecoder("utf-8", { ignoreBOM: true }).decode(shown))
  return html`${end > 0 && html`<pre class="listing" tabindex="0" role="group" aria-label="Script text"><code>${lines}</code></pre>`}
    ${remarks.map((remark) => remark && html`<p class="listing-remark">${remark}</p>`)}`
}

/** The look of `scriptListing`. */
export const listingStyle: string = `${highlightStyle}
.listing {
  max-height: 30rem; overflow: auto; padding: .875rem 1rem .875rem 0; outline-offset: -2px;
  font-size: .8125rem; line-height: 1.65; white-space: pre-wrap; tab-size: 4; counter-reset: line;
}
.listing code { font-size: inherit }
.listing span { display: block; position: relative; padding-left: 4rem; counter-increment: line }
.listing span::before {
  content: counter(line); position: absolute; left: 0; width: 2.875rem; text-align: right; color: var(--muted);
}
.listing mark { padding: 0 .25em; border-radius: 3px; background: var(--warn-wash); color: var(--warn) }
.listing-remark { padding: .625rem 1.25rem; border-top: 1px solid var(--line); background: var(--warn-wash); color: var(--warn) }
`
