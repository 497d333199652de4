/** A number with its noun: `1 mapping`, `2 mappings`. `numeral` is how the number is written. */
export const counted = (count: number, noun: string, numeral: string = String(count)): string =>
  `${numeral} ${noun}${count === 1 ? "" : "s"}`
