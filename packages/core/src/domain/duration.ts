const secondsIn: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800, y: 31_536_000 }
const longestMs = 100 * 31_536_000_000

/** The milliseconds in a length of time such as `15m` or `30d`; undefined if the text is not one. */
export const parseDuration = (text: string): number | undefined => {
  const [, amount, unit = ""] = /^(\d{1,10}) ?([a-z])$/.exec(text.trim()) ?? []
  const milliseconds = Number(amount) * (secondsIn[unit] ?? 0) * 1000
  return milliseconds > 0 && milliseconds <= longestMs ? milliseconds : undefined
}
