import { type Html, html } from "./html.js"

const strokes = {
  alert: "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 4.75V8.5M8 11v.01",
  check: "m3 8.5 3.25 3.25L13 4.75",
  copy: "M5.75 5.75h8v8h-8ZM10.25 3.25v-1h-8v8h1",
  download: "M8 2.25v8M4.75 7.25 8 10.5l3.25-3.25M2.75 13.5h10.5",
  file: "M3.75 1.75h5.5l3 3v9.5h-8.5ZM9 2v3h3",
  info: "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 7.5v3.75M8 5v.01",
  plus: "M8 3v10M3 8h10",
  ref: "M4.5 2v8M4.5 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4ZM11.5 2.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4ZM11.5 6.5c0 3.5-2 5.5-5 5.5",
  search: "M7 2.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5ZM10.5 10.5l3.25 3.25",
  sync: "M2.5 7A5.6 5.6 0 0 1 13 5.5M13.5 2v3.5H10M13.5 9A5.6 5.6 0 0 1 3 10.5M2.5 14v-3.5H6",
}

/** The name of an icon. */
export type IconName = keyof typeof strokes

/** A small picture beside a word. Screen readers skip it. */
export const icon = (name: IconName): Html =>
  html`<svg class="icon icon-${name}" viewBox="0 0 16 16" aria-hidden="true"><path d="${strokes[name]}"/></svg>`

/** The product's mark, a prompt, as a whole SVG file. */
export const logo: string = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="8" fill="#5fe0a8"/>
<path d="m8.5 10.5 6 5.5-6 5.5M18 21.5h6" fill="none" stroke="#0c1f19" stroke-width="3" stroke-linecap="round" stroke-linejoin="round"/>
</svg>`
