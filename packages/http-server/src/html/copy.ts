import { type Html, html } from "./html.js"
import { icon } from "./icons.js"

/** A button that copies text. `what` ends its name for screen readers: "Copy the token". */
export const copyButton = (text: string, what: string): Html =>
  html`<button type="button" class="button small copy" data-copy="${text}" aria-label="Copy ${what}" title="Copy ${what}">
    ${icon("copy")}${icon("check")}Copy</button>`

/** One line to be copied, drawn as a terminal. */
export const copyLine = (text: string, what: string): Html =>
  html`<div class="terminal"><code>${text}</code>${copyButton(text, what)}</div>`

/** The look of `copyButton` and `copyLine`. */
export const copyStyle: string = `
.copy .icon-check, .copy.copied .icon-copy { display: none }
.copy.copied .icon-check { display: block; color: var(--good) }
@media (scripting: none) { .button.copy { display: none } }
.terminal {
  display: flex; align-items: center; justify-content: space-between; gap: 1rem;
  padding: .875rem .875rem .875rem 1.25rem; border: 1px solid var(--night-line); border-radius: var(--radius);
  background: var(--night); color: var(--night-text); --good: var(--mint); --focus: var(--mint);
}
.terminal code { font-size: .9375rem; user-select: all; white-space: pre-wrap }
.terminal .button, .terminal .button:hover { background: #ffffff14; border-color: #ffffff2e; color: inherit }
`

/** Makes copy buttons work. */
export const copyScript: string = `{
  const announcer = Object.assign(document.createElement("div"), { className: "unseen", ariaLive: "polite" })
  document.body.append(announcer)

  // Over plain HTTP there is no navigator.clipboard.
  const copyBySelecting = (button, text) => {
    const area = Object.assign(document.createElement("textarea"), { className: "unseen", value: text })
    button.after(area)
    area.select()
    const copied = document.execCommand("copy")
    area.remove()
    return copied
  }

  document.addEventListener("click", async ({ target }) => {
    const button = target.closest("[data-copy]")
    if (!button) return
    const text = button.dataset.copy
    const written = await navigator.clipboard?.writeText(text).then(() => true, () => false)
    if (!written && !copyBySelecting(button, text)) return void prompt("Copy this:", text)
    button.focus()
    button.classList.add("copied")
    announcer.textContent = "Copied."
    setTimeout(() => {
      button.classList.remove("copied")
      announcer.textContent = ""
    }, 2000)
  })
}`
