/** The dashboard's rows, and the sections of a mapping's page. */
export const mappingStyle: string = `
.path { color: var(--text); font-weight: 620; letter-spacing: -.015em; text-decoration: none }
.path:hover { color: var(--accent); text-decoration: underline }
.off { color: var(--warn); font-weight: 570 }
.facts.mono { display: flex; flex-wrap: wrap; column-gap: .875rem; font-size: .78125rem; line-height: 1.5625 }
.facts.mono span { display: flex; gap: .25rem }
.facts .icon { width: .8125rem; height: 1.22rem }
.mappings .rows td[data-column="Last error"] { display: block; grid-column: 1 / -1 }
.mappings .rows td[data-column="Last error"]::before { content: none }
.mappings .rows td[data-column="Last error"]:has(> :empty) { display: none }
.mappings td[data-column="Last error"] > div:not(:empty) {
  display: flex; gap: .5rem; padding: .4375rem .75rem; border-radius: 7px;
  background: var(--bad-wash); color: var(--bad); font-size: .8125rem;
}
.mappings td[data-column="Last error"] .icon { margin-top: .1rem }
@media (max-width: 62rem) {
  .mappings .rows tbody tr { grid-template-columns: minmax(0, 1fr) auto; grid-template-rows: auto 1fr; gap: .5rem .75rem }
  .mappings .rows td { display: block; grid-column: 1 / -1 }
  .mappings .rows td::before { content: none }
  .mappings .rows td:first-child { grid-area: 1 / 1 / 3 }
  .mappings .rows td[data-column="Sync status"] { grid-area: 1 / 2; text-align: right }
  .mappings .rows td[data-column="Last success"] {
    grid-area: 2 / 2; margin-top: -.4375rem; color: var(--muted); font-size: .8125rem; text-align: right;
  }
  .mappings .rows tr:has(.badge.bad) td[data-column="Last success"]::before { content: "Last success" }
  .mappings .rows td[data-column=Actions] { order: 1 }
}
@media (min-width: 62.01rem) {
  .mappings .rows { display: grid; grid-template-columns: minmax(0, 5fr) minmax(0, 7fr) auto auto auto; column-gap: 2rem }
  .mappings :is(thead, tbody, tr) { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center }
  .mappings tr { position: relative; row-gap: .625rem; padding: .75rem 1.25rem }
  .mappings thead tr { padding-block: .5rem }
  .mappings .rows :is(th, td) { padding: 0 }
  .mappings th[data-column="Last error"] { position: absolute; font-size: 0 }
}

.tabs { display: flex; flex-wrap: wrap; gap: 0 1.5rem; border-bottom: 1px solid var(--line) }
.tabs a { margin-bottom: -1px; padding: .625rem 0; border-bottom: 2px solid transparent; color: var(--muted); font-size: .875rem; font-weight: 550; text-decoration: none }
.tabs a:hover { color: var(--text) }
.tabs a[aria-current] { border-color: var(--accent); color: var(--text) }
@media (max-width: 36rem) { .tabs { column-gap: .375rem; justify-content: space-between } .tabs a { font-size: .8125rem } }
#install .facts { margin-top: .5rem }
.sections { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1rem }
.sections > * { grid-column: 1 / -1 }
@media (min-width: 54rem) { .sections > .half { grid-column: auto } }
.sections .empty { padding-block: 2rem }
.fact-list {
  display: grid; grid-template-columns: 6rem minmax(0, 1fr); align-items: baseline; gap: .625rem 1rem;
  padding: 1rem 1.25rem 1.125rem; font-size: .875rem;
}
.fact-list dt { color: var(--muted) }
.run { font-size: .875rem }
.run + .run { border-top: 1px solid var(--line) }
.run summary { display: flex; flex-wrap: wrap; align-items: center; gap: .25rem .75rem; padding: .75rem 1.25rem; cursor: pointer; outline-offset: -2px }
.run summary::-webkit-details-marker { display: none }
.run summary::before { content: ""; width: .4375rem; height: .4375rem; border: solid var(--muted); border-width: 0 1.5px 1.5px 0; rotate: -45deg }
.run[open] summary::before { rotate: 45deg }
.run summary:hover { background: var(--sunken) }
.run .outcome { width: 6.5rem }
.run .who { flex: 1 1 9rem }
.run ol { display: grid; gap: .25rem; padding: .125rem 1.25rem 1rem 2.4375rem; list-style: none; font-size: .8125rem }
.run li { display: grid; grid-template-columns: 7.25rem minmax(0, 1fr) }
.run .cause { color: var(--bad) }
@media (max-width: 36rem) {
  .fact-list { grid-template-columns: 5.5rem minmax(0, 1fr); column-gap: .5rem }
  .run summary > :last-child { padding-left: 1.1875rem }
  .run li { grid-template-columns: 4rem minmax(0, 1fr) }
}
`
