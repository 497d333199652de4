import { AsyncResource } from "node:async_hooks"

/** A request as the host's server gave it. */
export interface HostRequest {
  readonly own: object
  /** Calls the host's code with it. */
  readonly giveTo: (work: (own: object) => unknown) => unknown
}

/**
 * Call this before the first wait. Effect runs the fibers of many requests in one turn, so an `authenticate` that reads
 * an `AsyncLocalStorage` could otherwise find the user of another request there.
 */
export const hostRequestOf = (own: object): HostRequest => {
  const scope = new AsyncResource("get-installer")
  return { own, giveTo: (work) => scope.runInAsyncScope(work, undefined, own) }
}
