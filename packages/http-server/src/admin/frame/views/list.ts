import type { Page } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { numeral } from "../../../html/format.js"
import { type Content, type Html, html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import type { Call, PageWork } from "../route.js"

/** A query's values. Those that are undefined are left out. */
type Query = Readonly<Record<string, string | undefined>>

/** A path with a query. */
export const withQuery = (path: string, query: Query): string => {
  const pairs = Object.entries(query).flatMap(
    ([name, value]): Array<[string, string]> => (value ? [[name, value]] : []),
  )
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`
}

/** One page of a list, and where it stands in the whole. */
interface Paged<A> extends Page<A> {
  readonly number: number
  readonly size: number
  /** The name in the query that holds its number. */
  readonly parameter: string
}

/** Loads the page that `?page=` names; the last one if there are not so many. */
export const loadPage = <A>(
  { query }: Call,
  load: (window: { readonly offset: number; readonly limit: number }) => PageWork<Page<A>>,
  size = 50,
  parameter = "page",
): PageWork<Paged<A>> =>
  Effect.gen(function* () {
    const at = (number: number): PageWork<Paged<A>> =>
      Effect.map(load({ offset: (number - 1) * size, limit: size }), (page) => ({ ...page, number, size, parameter }))
    const page = yield* at(Number(/^[1-9]\d{0,8}$/.exec(query.get(parameter) ?? "")?.[0] ?? 1))
    return page.items.length === 0 && page.number > 1 ? yield* at(Math.max(1, Math.ceil(page.total / size))) : page
  })

/** Links to the first, previous, next and last pages, however many lie between; nothing for a single page. */
export const pager = (call: Call, page: Paged<unknown>, path: string, query: Query = {}): Content => {
  const { number, size, total, items } = page
  const last = Math.ceil(total / size)
  const link = (text: string, to: number): Content =>
    to >= 1 &&
    to <= last &&
    to !== number &&
    html`<a class="button small" href="${call.url(withQuery(path, { ...query, [page.parameter]: String(to) }))}">${text}</a>`
  const before = (number - 1) * size
  return (
    last > 1 &&
    html`<nav class="pager" aria-label="Pages">
      <p>${numeral(before + 1)}–${numeral(before + items.length)} of ${numeral(total)}</p>
      ${link("First", 1)}${link("Previous", number - 1)}${link("Next", number + 1)}${link("Last", last)}
    </nav>`
  )
}

/** A search box that keeps the rest of the query. */
export const searchForm = (call: Call, path: string, label: string, { search, ...rest }: Query): Html =>
  html`<form class="search" role="search" action="${call.url(path)}">
    ${icon("search")}
    <input type="search" name="search" value="${search}" aria-label="${label}" placeholder="${label}" spellcheck="false">
    ${Object.entries(rest).map(([name, value]) => value && html`<input type="hidden" name="${name}" value="${value}">`)}
    <button class="button">Search</button>
  </form>`

/** What stands in place of an empty list. */
export const emptyState = (title: string, advice: Content, action?: Content): Html =>
  html`<div class="empty"><h2>${title}</h2><p>${advice}</p>${action}</div>`

/** A table with a column for each entry. On a phone each row is a block, and each cell has its column's name. */
export const table = <A>(items: ReadonlyArray<A>, columns: Readonly<Record<string, (item: A) => Content>>): Html =>
  html`<table class="rows">
    <thead><tr>${Object.keys(columns).map((name) => html`<th scope="col" data-column="${name}">${name}</th>`)}</tr></thead>
    <tbody>${items.map(
      (item) =>
        html`<tr>${Object.entries(columns).map(([name, cell]) => html`<td data-column="${name}"><div>${cell(item)}</div></td>`)}</tr>`,
    )}</tbody>
  </table>`

/** Stands in a cell that has no value. */
export const absent = (word: string): Html => html`<span class="muted">${word}</span>`
