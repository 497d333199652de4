const mostEdits = 3

// Swapping two neighbours counts as one edit, since that is the commonest slip.
const editsBetween = (a: string, b: string): number => {
  const rows: Array<Array<number>> = []
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Number.POSITIVE_INFINITY
  for (let i = 0; i <= a.length; i++) {
    const row = [i]
    rows.push(row)
    for (let j = 1; j <= b.length; j++) {
      const replaced = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? [at(i - 2, j - 2) + 1] : []
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replaced, ...swapped))
    }
  }
  return at(a.length, b.length)
}

/** A sentence that names the closest of the words to what was typed, with a space in front. Empty if none is close. */
export const suggestion = (typed: string, words: ReadonlyArray<string>): string => {
  const close = words
    .filter((word) => Math.abs(word.length - typed.length) <= mostEdits)
    .map((word) => ({ word, edits: editsBetween(typed, word) }))
    .filter(({ word, edits }) => {
      // The dashes would make any two short flags look alike.
      const letters = Math.max(word.length, typed.length) - (word.startsWith("--") ? 2 : 0)
      return edits <= mostEdits && edits / letters < 0.6
    })
  const fewest = Math.min(...close.map(({ edits }) => edits))
  const closest = close.flatMap(({ word, edits }) => (edits === fewest ? [word] : [])).sort()
  return closest.length === 0 ? "" : ` Did you mean ${closest.length > 1 ? "one of " : ""}${closest.join(", ")}?`
}
