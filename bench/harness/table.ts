import type { Measure } from "./measure.js"

const median = (figures: ReadonlyArray<number>): number => {
  const middle = figures.toSorted((a, b) => a - b).slice((figures.length - 1) >> 1, (figures.length >> 1) + 1)
  return middle.reduce((sum, figure) => sum + figure, 0) / middle.length
}

const row = ({ name, beside, unit, ours, theirs, target }: Measure): ReadonlyArray<string> => {
  const ratios = ours.map((figure, round) => figure / (theirs[round] ?? Number.NaN))
  const ratio = median(ratios)
  const met = { ">=": ratio >= target.ratio, "<=": ratio <= target.ratio, "<": ratio < target.ratio }[target.is]
  const whole = (figures: ReadonlyArray<number>) => Math.round(median(figures)).toLocaleString("en-US")
  return [
    name,
    beside,
    `${whole(ours)} / ${whole(theirs)} ${unit}`,
    `${ratio.toFixed(2)}×`,
    ratios.length > 1 ? `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}` : "one round",
    ...(target.ratio === 0 ? ["none", ""] : [`${target.is} ${target.ratio}×`, met ? "met" : "missed"]),
  ]
}

/** A Markdown table. The ratio is the median of the rounds' ratios, and the spread their lowest and highest. */
export const formatTable = (measures: ReadonlyArray<Measure>): string => {
  const head = ["Measure", "Beside", "Medians", "Ratio", "Spread", "Target", "Result"]
  const rows = measures.map(row)
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((cells) => cells[column]?.length ?? 0)))
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n")
}
