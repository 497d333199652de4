/** The look of a diff, and of the timeline. */
export const versionStyle: string = `
.listing.diff { max-height: 45rem; padding-right: 0 }
.listing.diff span { padding: 0 1rem 0 5.75rem }
.listing.diff span::before { content: attr(data-old); width: 2.5rem }
.listing.diff span::after { content: attr(data-new); position: absolute; top: 0; left: 2.5rem; width: 2.5rem; text-align: right; color: var(--muted) }
.diff .added { background: var(--good-wash); color: var(--good) }
.diff .removed { background: var(--bad-wash); color: var(--bad) }
.diff .place { background: var(--info-wash); color: var(--info) }
.timeline { padding: .25rem 0; list-style: none; font-size: .875rem }
.timeline li { position: relative; display: flex; flex-wrap: wrap; align-items: center; gap: .5rem; padding: .75rem 1.25rem .75rem 2.75rem }
.timeline li::before { content: ""; position: absolute; inset: 0 auto 0 1.5rem; border-left: 2px solid var(--line) }
.timeline li::after {
  content: ""; position: absolute; left: 1.1875rem; top: 1.0625rem; width: .75rem; height: .75rem;
  border: 2px solid var(--field-edge); border-radius: 50%; background: var(--surface);
}
.timeline li:first-child::before { top: 1.25rem }
.timeline li:last-child::before { bottom: calc(100% - 1.25rem) }
.timeline li.live::after { border-color: var(--good); background: var(--good) }
.timeline li > div { flex: 1 1 16rem }
.timeline .path { margin-right: .375rem }
.inset { display: grid; grid-template-columns: minmax(0, 1fr); gap: .625rem; padding: 1rem 1.25rem; font-size: .875rem }
`
