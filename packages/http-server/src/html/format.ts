import { counted as countedAs } from "@get-installer/core/text"
import { type Html, html } from "./html.js"

/** A whole number with its thousands marked. */
export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",")

/** A number with its noun: `1 mapping`, `2 mappings`. */
export const counted = (count: number, noun: string): string => countedAs(count, noun, numeral(count))

/** A size in the unit that suits it. */
export const byteSize = (bytes: number): string => {
  if (bytes < 1024) return counted(bytes, "byte")
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`
}

/** A length of time in the unit that suits it. */
export const duration = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`)

/** Text cut to a length, never inside a character. */
export const shortened = (text: string, maxLength: number): string =>
  text.length <= maxLength ? text : `${text.slice(0, maxLength).replace(/\p{Cs}$/u, "")}…`

const utc = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC`

/** A moment to the second. */
export const exactTime = (iso: string): Html => html`<time datetime="${iso}">${utc(iso)}</time>`

const units = [
  ["year", 31_536_000_000],
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const

/** A moment as its distance from now, with the exact time as a tooltip. */
export const relativeTime = (iso: string): Html => {
  const age = Date.now() - Date.parse(iso)
  const [unit, ms] = units.find(([, length]) => Math.abs(age) >= length) ?? ["minute", 60_000]
  const amount = counted(Math.max(1, Math.round(Math.abs(age) / ms)), unit)
  const text = age < -5000 ? `in ${amount}` : age < 60_000 ? "just now" : `${amount} ago`
  return html`<time datetime="${iso}" title="${utc(iso)}">${text}</time>`
}
