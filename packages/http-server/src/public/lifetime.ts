import type { Route } from "@get-installer/core/host"
import type { Reply } from "../http/reply.js"

const cachingHeaders = ["cache-control", "cdn-cache-control", "surrogate-control"]

/** Shortens a header's lifetimes, so that being fresh and then stale takes no more than some seconds in all. */
const within = (header: string, seconds: number): string => {
  if (/no-store|no-cache/i.test(header)) return header
  let longest = 0
  // Without a max-age, a browser would guess one.
  const fresh = (/max-age=/i.test(header) ? header : `${header}, max-age=60`).replace(
    /(max-age|s-maxage)=(\d+)/gi,
    (_, name: string, given: string) => {
      const life = Math.min(Number(given), seconds)
      longest = Math.max(longest, life)
      return `${name}=${life}`
    },
  )
  return fresh.replace(
    /(stale-[a-z-]+)=(\d+)/gi,
    (_, name: string, given: string) => `${name}=${Math.min(Number(given), seconds - longest)}`,
  )
}

/** A reply that no cache keeps past the end of its mapping. */
export const endingWith = ({ endsAt }: Route, reply: Reply): Reply => {
  if (endsAt === undefined || reply.status >= 400) return reply
  const seconds = Math.max(0, Math.floor((endsAt - Date.now()) / 1000))
  const headers = { ...reply.headers }
  for (const name of cachingHeaders) if (headers[name] !== undefined) headers[name] = within(headers[name], seconds)
  return { ...reply, headers }
}
