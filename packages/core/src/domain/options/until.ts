import { tidyDuration } from "../duration.js"

const moment = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?) ?(Z|UTC|[+-]\d\d:\d\d)?)?$/

/** A length of time as it was typed, or a date as ISO 8601 in UTC. Null for no end, and undefined for any other text. */
export const parseUntil = (text: string): string | null | undefined => {
  if (/^(off|never)$/i.test(text)) return null
  const length = tidyDuration(text)
  if (length !== undefined) return length
  const [, day, time = "00:00", zone = "Z"] = moment.exec(text) ?? []
  const date = new Date(`${day}T${time}${zone.replace("UTC", "Z")}`)
  // `Date` takes the 30th of February for a day in March.
  const isReal = !Number.isNaN(date.getTime()) && new Date(`${day}T00:00Z`).toISOString().slice(0, 10) === day
  return isReal ? date.toISOString() : undefined
}

/** Whether a mapping's `until` has passed at some time. */
export const hasEnded = ({ until }: { readonly until?: string | null }, time: number): boolean =>
  typeof until === "string" && Date.parse(until) <= time
