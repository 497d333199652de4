import { Installer, type Mapping, type MappingQuery } from "@get-installer/core"
import { hasEnded, installCommand } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { copyButton } from "../../../html/copy.js"
import { numeral, relativeTime, shortened } from "../../../html/format.js"
import { type Content, type Html, html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import { dropCookie } from "../../frame/browser/cookies.js"
import { type Call, can, type Handler, type PageWork } from "../../frame/route.js"
import { actionForm } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { absent, emptyState, loadPage, pager, searchForm, table, withQuery } from "../../frame/views/list.js"
import { loadSparklines } from "../downloads/sparkline.js"
import { healthBanners } from "./health.js"
import { dashboardQuery, mappingPath } from "./paths.js"
import { syncBadge } from "./status.js"

// Beyond these, a large "Sync all" leaves rows with their last status until their turn is recorded.
const maxMarkedAsSyncing = 200

const rowActions = (call: Call, mapping: Mapping, { id, publicPath } = mapping): Content => [
  copyButton(installCommand(call.visit.publicUrl, mapping), `the install command of ${publicPath}`),
  mapping.upload &&
    can(call, "publish") &&
    html`<a class="button small" href="${call.url(mappingPath(id, "upload"))}" aria-describedby="mapping-${id}">Upload</a>`,
  !mapping.upload &&
    can(call, "sync") &&
    actionForm(
      call,
      withQuery(mappingPath(id, "sync"), dashboardQuery(call.query)),
      html`<button type="submit" class="button small" aria-describedby="mapping-${id}">${icon("sync")}Sync</button>`,
    ),
  can(call, "edit") &&
    html`<a class="button small" href="${call.url(mappingPath(id, "edit"))}" aria-describedby="mapping-${id}">Edit</a>`,
]

const mappingTable = (
  call: Call,
  mappings: ReadonlyArray<Mapping>,
  syncing: ReadonlySet<number>,
  sparklines: ReadonlyMap<number, Content>,
): Html =>
  table(mappings, {
    "Public path": ({ id, publicPath, active, until, private: isPrivate, live, held, lastSuccessfulSyncAt }) =>
      html`<a class="path mono" id="mapping-${id}" href="${call.url(mappingPath(id))}">${publicPath}</a>
        <p class="facts">${active && !hasEnded({ until }, Date.now()) ? "Active" : html`<span class="off">${active ? "Ended" : "Inactive"}</span>`}${isPrivate && " · private"}${live ? ` · version ${live.number}` : lastSuccessfulSyncAt && html` · <span class="off">nothing live</span>`}${held.length > 0 && html` · <span class="off">${held.length} held</span>`}</p>
        ${sparklines.get(id)}`,
    Source: ({ upload, repositoryUrl, gitRef, repositoryFilePath }) =>
      upload
        ? html`<p>Uploaded</p>`
        : html`<p>${repositoryUrl}</p>
        <p class="facts mono"><span>${icon("ref")}${gitRef}</span> <span>${icon("file")}${repositoryFilePath}</span></p>`,
    "Sync status": (mapping) => syncBadge(mapping, syncing.has(mapping.id)),
    "Last success": ({ lastSuccessfulSyncAt: at }) => (at === null ? absent("Never") : relativeTime(at)),
    Actions: (mapping) => rowActions(call, mapping),
    "Last error": ({ lastSyncError }) => lastSyncError && html`${icon("alert")}<p>${shortened(lastSyncError, 320)}</p>`,
  })

const newMappingLink = (call: Call, text: string): Content =>
  can(call, "add") &&
  html`<a class="button primary" href="${call.url("/admin/mappings/new")}">${icon("plus")}${text}</a>`

const firstSteps = (call: Call): Html =>
  emptyState(
    "No mappings yet",
    "A mapping publishes one script from a Git repository at a stable address, for people to install like this:",
    html`<div class="terminal"><code>${installCommand(call.visit.publicUrl, { publicPath: "tool/install.sh" })}</code></div>
      ${newMappingLink(call, "Add your first mapping") || html`<p>Ask an admin to add one.</p>`}`,
  )

/** The mappings, a page at a time. */
export const dashboardPage: Handler = (call) =>
  Effect.gen(function* () {
    if (call.query.has("waiting")) return { to: "/admin", cookies: [dropCookie(call, "flash")] }
    const installer = yield* Installer
    const { search, status } = dashboardQuery(call.query)
    const queryFor = (filter: typeof status): MappingQuery =>
      filter === "held" ? { search, held: true } : { search, status: filter }
    // Asked first: a sync that ends in between must not leave its row with the status from before it.
    const syncing = yield* installer.list({ ...queryFor(status), syncing: true, limit: maxMarkedAsSyncing })
    const page = yield* loadPage(call, (window) => installer.list({ ...queryFor(status), ...window }))
    const countOf = (filter: typeof status): PageWork<number> =>
      Effect.map(
        filter === status ? Effect.succeed(page) : installer.list({ ...queryFor(filter), limit: 1 }),
        ({ total }) => total,
      )
    const [all, failures, held] = yield* Effect.all([countOf(undefined), countOf("failed"), countOf("held")])
    const isFirstVisit = all === 0 && search === undefined

    const filter = (text: string, value: typeof status, count: number): Html =>
      html`<a href="${call.url(withQuery("/admin", { search, status: value }))}"${value === status && html` aria-current="true"`}>
        ${text} <span${value && count > 0 && html` class="${value === "held" ? "warn" : "bad"}"`}>${numeral(count)}</span></a>`
    const showAll = html`<a class="button" href="${call.url("/admin")}">Show all mappings</a>`
    const rows =
      page.total > 0
        ? mappingTable(call, page.items, new Set(syncing.items.map(({ id }) => id)), yield* loadSparklines(page.items))
        : search === undefined
          ? status === "held"
            ? emptyState("Nothing is held", "No version waits for a review.", showAll)
            : emptyState("No failures", "No mapping's last sync has failed.", showAll)
          : emptyState("Nothing matches", `No ${status ?? ""} mapping has “${search}” in its path or source.`, showAll)
    const list = html`<div class="toolbar">
        <nav class="filters" aria-label="Filter">${filter("All", undefined, all)}${filter("Failing", "failed", failures)}${filter("Held", "held", held)}</nav>
        ${searchForm(call, "/admin", "Path, repository, ref or file", { search, status })}
      </div>
      ${rows}${pager(call, page, "/admin", { search, status })}`
    const syncAll = html`<button type="submit" class="button">${icon("sync")}Sync all</button>`
    return {
      title: "Mappings",
      under: "/admin",
      followsSyncs: true,
      body: html`${yield* healthBanners(call)}${heading(
        "Mappings",
        html`Scripts from Git, served at <code>${call.visit.publicUrl}</code>`,
        [
          !isFirstVisit && can(call, "syncAll") && actionForm(call, "/admin/sync", syncAll),
          newMappingLink(call, "New mapping"),
        ],
      )}
        <div class="card mappings">${isFirstVisit ? firstSteps(call) : list}</div>`,
    }
  })
