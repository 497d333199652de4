import type { Route } from "./resolver.js"

const maxEntries = 20_000
// A host name, a final dot and a port.
const maxHostLength = 260

/** The routes found since the last change, by path and host as they were sent. Those are endless, so it has a bound. */
export class Remembered {
  readonly #everywhere = new Map<string, Route>()
  readonly #onHosts = new Map<string, Map<string, Route>>()
  #size = 0

  get(requestPath: string, host: string): Route | undefined {
    return this.#everywhere.get(requestPath) ?? this.#onHosts.get(requestPath)?.get(host)
  }

  /** Without a host, the route is the same on all. */
  set(requestPath: string, host: string | undefined, route: Route): void {
    if (host !== undefined && host.length > maxHostLength) return
    if (this.#size >= maxEntries) this.clear()
    this.#size++
    // A copy, since a part of a string keeps all of it alive, and a query can be long.
    const path = structuredClone(requestPath)
    if (host === undefined) this.#everywhere.set(path, route)
    else this.#onHosts.set(path, (this.#onHosts.get(path) ?? new Map()).set(structuredClone(host), route))
  }

  clear(): void {
    this.#everywhere.clear()
    this.#onHosts.clear()
    this.#size = 0
  }
}
