import { distance } from "fastest-levenshtein"

/** Up to three of the names that a person may have meant, the likeliest first. */
export const nearest = (typed: string, names: Iterable<string>): ReadonlyArray<string> => {
  const wanted = typed.toLowerCase()
  const tolerance = Math.max(2, Math.floor(wanted.length / 3))
  const contains = (whole: string, part: string): boolean => part.length >= 3 && whole.includes(part)
  return [...new Set(names)]
    .map((name) => ({ name, lower: name.toLowerCase(), gap: distance(wanted, name.toLowerCase()) }))
    .filter(({ lower, gap }) => gap <= tolerance || contains(lower, wanted) || contains(wanted, lower))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ name }) => name)
}

/** A sentence to add to a message, with its leading space; nothing when there are no names. */
export const didYouMean = (names: ReadonlyArray<string>): string =>
  names.length === 0 ? "" : ` Did you mean ${names.map((name) => `"${name}"`).join(" or ")}?`
