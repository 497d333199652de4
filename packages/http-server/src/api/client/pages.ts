import type { Page, PageRequest } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { maxLimit } from "../parameters.js"

/** Fetches pages until the query's limit is met or, as the operations do without one, until the list ends. */
export const allPages = <Query extends PageRequest, A, E>(
  query: Query,
  fetchPage: (query: Query) => Effect.Effect<Page<A>, E>,
): Effect.Effect<Page<A>, E> =>
  Effect.gen(function* () {
    const { limit = Number.POSITIVE_INFINITY } = query
    let { offset = 0 } = query
    // By content, since an item that is added meanwhile pushes another onto the next page as well.
    const found = new Map<string, A>()
    for (;;) {
      const { items, total } = yield* fetchPage({ ...query, offset, limit: Math.min(limit - found.size, maxLimit) })
      for (const item of items) found.set(JSON.stringify(item), item)
      offset += items.length
      if (items.length === 0 || offset >= total || found.size >= limit) return { items: [...found.values()], total }
    }
  })
