import type { Mapping } from "@get-installer/core"
import { type Content, type Html, html } from "../../../html/html.js"
import type { MemberCall, PageWork } from "../../frame/route.js"

/** One part of a mapping's page. It loads what it needs, and may give nothing. */
export type MappingSection = (call: MemberCall, mapping: Mapping) => PageWork<Content>

/** A titled card. Two `half` ones share a row. */
export const sectionCard = (
  {
    id,
    title,
    aside,
    half,
  }: { readonly id: string; readonly title: string; readonly aside?: Content; readonly half?: boolean },
  body: Content,
): Html =>
  html`<section class="card${half && " half"}" id="${id}"><header><h2>${title}</h2>${aside}</header>${body}</section>`

/** Named values. Those that are null or false are left out. */
export const factList = (facts: Readonly<Record<string, Content>>): Html =>
  html`<dl class="fact-list">${Object.entries(facts).map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`
