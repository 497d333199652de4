/** The chart of downloads, its numbers, and the dashboard's sparklines. */
export const downloadStyle: string = `
.by-curl { --series: #0f7d58 } .by-wget { --series: #4a94e0 } .by-browser { --series: #c27c0e } .by-other { --series: #5d6660 }
@media (prefers-color-scheme: dark) {
  .by-curl { --series: #5fe0a8 } .by-wget { --series: #4f8fdc } .by-browser { --series: #ecc66b } .by-other { --series: #7c8b82 }
}
#downloads h2 { flex: none }
#downloads header p { margin-right: .5rem }
.chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .375rem .625rem; padding: 1rem 1.25rem; font-size: .75rem }
.chart .legend { display: flex; flex-wrap: wrap; grid-column: 1 / -1; gap: .25rem 1.25rem; margin-bottom: .75rem; padding: 0; list-style: none; font-size: .8125rem }
.chart .legend li::before { content: ""; display: inline-block; width: .625rem; height: .625rem; margin-right: .375rem; border-radius: 2px; background: var(--series); forced-color-adjust: none }
.chart :is(.scale, .dates) { display: flex; justify-content: space-between; color: var(--muted); white-space: nowrap }
.chart .scale { flex-direction: column; margin-block: -.5em; line-height: 1; text-align: right }
.chart .dates { grid-column: 2 }
.chart svg { display: block; width: 100%; height: 9rem; overflow: visible }
.chart path { stroke: var(--line); vector-effect: non-scaling-stroke }
.chart rect { fill: var(--series) }
.chart g:hover { opacity: .75 }
.numbers { border-top: 1px solid var(--line); font-size: .875rem }
.numbers summary { padding: .75rem 1.25rem; cursor: pointer; outline-offset: -2px }
.numbers > div { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); align-items: start; gap: 1rem 3rem; padding: 0 1.25rem 1rem }
.counts { overflow-x: auto }
.counts table { width: 100%; border-collapse: collapse; font-size: .8125rem; font-variant-numeric: tabular-nums; white-space: nowrap }
.counts :is(th, td) { padding: .3125rem 0 .3125rem .5rem; font-weight: inherit; text-align: right }
.counts th:first-child { padding-left: 0; text-align: left }
.counts thead { color: var(--muted); font-size: .75rem; font-weight: 570 }
.counts tbody tr { border-top: 1px solid var(--line) }
@media (max-width: 36rem) {
  .numbers > div { padding-inline: .625rem }
  .counts :is(table, thead) { font-size: .6875rem }
  .counts :is(th, td) { padding-left: .3125rem }
}
.spark { display: flex; align-items: center; gap: .5rem }
.spark svg { flex: none; width: 3.25rem; height: .875rem; overflow: visible; fill: none; stroke: var(--accent); stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round }
`
