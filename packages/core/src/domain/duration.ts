const secondsIn: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800, y: 31_536_000 }
const longestMs = 100 * 31_536_000_000

// A lone "M" is left out: to some it means months.
const unitWord = /^(?:[smhdwy]|[SHDWY])$/
const longUnitWord = /^(?:sec(?:ond)?|min(?:ute)?|hour|hr|day|week|wk|year|yr)s?$/i

/** A length of time in its short form, so `15m` for `15 min`; undefined if the text is not one. */
const shortForm = (text: string): string | undefined => {
  const parts = [
    ...text
      .trim()
      .slice(0, 100)
      .matchAll(/(\d{1,10}(?:\.\d{1,3})?) ?([a-z]+) ?/giy),
  ]
  const isWhole = parts.map(([all]) => all).join("") === text.trim()
  if (!isWhole || !parts.every(([, , unit = ""]) => unitWord.test(unit) || longUnitWord.test(unit))) return undefined
  return parts.map(([, amount, unit = ""]) => `${amount}${unit[0]?.toLowerCase()}`).join("")
}

/** The milliseconds in a length of time such as `15m`, `1h30m` or `2 days`; undefined if the text is not one. */
export const parseDuration = (text: string): number | undefined => {
  const parts = [...(shortForm(text) ?? "").matchAll(/([\d.]+)(\w)/g)]
  const seconds = parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (secondsIn[unit] ?? 0), 0)
  return seconds >= 1 && seconds * 1000 <= longestMs ? Math.round(seconds * 1000) : undefined
}

/** A length of time as it is stored; undefined if the text is not one. */
export const tidyDuration = (text: string): string | undefined =>
  parseDuration(text) === undefined ? undefined : shortForm(text)
