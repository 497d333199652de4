import { Installer, type Mapping, NotFound } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { given } from "../../frame/browser/typed.js"
import type { Call, PageWork } from "../../frame/route.js"
import { withQuery } from "../../frame/views/list.js"

/** The path of a mapping's page, or of one of its actions. */
export const mappingPath = (id: number, action?: string): string => `/admin/mappings/${id}${action ? `/${action}` : ""}`

/** The parts of a mapping's page. */
export const tabNames = ["overview", "history", "syncs", "script", "webhook"] as const

/** The name of one. */
export type Tab = (typeof tabNames)[number]

/** The path of a part of a mapping's page. */
export const tabPath = (id: number, tab: Tab): string =>
  withQuery(mappingPath(id), { tab: tab === "overview" ? undefined : tab })

/** The mapping that a call's path names. */
export const mappingOf = ({ params: { id = "" } }: Call): PageWork<Mapping> =>
  /^\d{1,9}$/.test(id)
    ? Effect.flatMap(Installer, (installer) => installer.show(Number(id)))
    : new NotFound({ message: "There is no page at this address." })

/** What a query asks of the dashboard. */
export const dashboardQuery = (
  query: URLSearchParams,
): {
  readonly search: string | undefined
  readonly status: "failed" | "held" | undefined
  readonly page: string | undefined
} => ({
  search: given(query, "search")?.slice(0, 200),
  status: (["failed", "held"] as const).find((status) => status === query.get("status")),
  page: /^\d{1,9}$/.exec(query.get("page") ?? "")?.[0],
})

/** The dashboard with a query's search, filter and page. */
export const dashboardPath = (query: URLSearchParams): string => withQuery("/admin", dashboardQuery(query))
