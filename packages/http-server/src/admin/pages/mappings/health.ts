import { Resolver } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import type { Content } from "../../../html/html.js"
import type { Call, PageWork } from "../../frame/route.js"
import { banner } from "../../frame/views/banner.js"

const advice = [
  ["writing", "Scripts are served, but nothing can be published or changed. The server's log has the cause."],
  [
    "store",
    'Only the scripts in memory are sure to be served. Check the store, then run "get-installer verify --repair".',
  ],
  [
    "secret",
    "Scripts are served, but stored tokens and webhooks don't work here. Restart this server with the catalog's APP_SECRET.",
  ],
] as const

/** A banner for each fault of the server that answers. */
export const healthBanners = (call: Call): PageWork<Content> =>
  Effect.gen(function* () {
    const health = yield* (yield* (yield* Resolver).routes).health
    return advice.map(([part, detail]) => {
      const title = health[part]
      return title && banner(call, { tone: "bad", title, details: [detail] })
    })
  })
