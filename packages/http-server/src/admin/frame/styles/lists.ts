/** Tables, and the search, filters and pager around them. */
export const listStyle: string = `
.toolbar {
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .75rem;
  padding: .75rem 1.25rem; border-bottom: 1px solid var(--line);
}
.search { position: relative; display: flex; flex: 0 1 24rem; align-items: center; gap: .5rem }
.search > .icon { position: absolute; left: .6875rem; color: var(--muted) }
.search input[type=search] { padding-left: 2.125rem }
.filters { display: flex; gap: .125rem; padding: .1875rem; border-radius: 9px; background: var(--plain-wash) }
.filters a {
  display: flex; align-items: center; gap: .4375rem; min-height: 2rem; padding: 0 .75rem; border-radius: 6px;
  color: var(--muted); font-size: .875rem; font-weight: 550; text-decoration: none; white-space: nowrap;
}
.filters a:hover { color: var(--text) }
.filters a[aria-current] { background: var(--surface); color: var(--text); box-shadow: 0 0 0 1px var(--line) }
.filters span { color: var(--tone, var(--muted)); font-weight: 450 }

.rows { width: 100%; border-collapse: collapse; font-size: .875rem }
.rows thead { background: var(--sunken) }
.rows th { padding: .5rem 1.25rem; color: var(--muted); font-size: .75rem; font-weight: 570; text-align: left; white-space: nowrap }
.rows td { padding: .75rem 1.25rem }
.rows tbody tr { border-top: 1px solid var(--line) }
.rows th[data-column=Actions] { font-size: 0 }
.rows td[data-column=Actions] > div { display: flex; justify-content: flex-end; gap: .375rem }
.rows td:is([data-column=Role], [data-column=Action]) { white-space: nowrap }
.rows td:is([data-column=Who], [data-column="Limited to"]) { min-width: 9rem }
.facts { color: var(--muted); font-size: .8125rem }

.pager { display: flex; flex-wrap: wrap; align-items: center; gap: .375rem; padding: .75rem 1.25rem; border-top: 1px solid var(--line) }
.pager p { margin-right: auto; color: var(--muted); font-size: .875rem }

@media (max-width: 62rem) {
  .toolbar, .pager { padding-inline: 1rem }
  .search { flex-grow: 1 }
  .rows, .rows tbody { display: block }
  .rows thead { display: none }
  .rows tbody tr { display: grid; grid-template-columns: minmax(0, 1fr); gap: .375rem; padding: .875rem 1rem }
  .rows tbody tr:first-child { border-top: 0 }
  .rows td { display: grid; grid-template-columns: 6rem minmax(0, 1fr); align-items: baseline; padding: 0 }
  .rows td::before { content: attr(data-column); color: var(--muted); font-size: .8125rem }
  .rows td:is(:first-child, [data-column=Actions]) { display: block }
  .rows td:is(:first-child, [data-column=Actions])::before { content: none }
  .rows td[data-column=Actions] > div:not(:empty) { justify-content: flex-start; margin-top: .25rem }
}
`
