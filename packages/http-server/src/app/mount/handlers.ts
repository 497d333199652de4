import type { IncomingMessage, ServerResponse } from "node:http"

/** A listener for `node:http`, and middleware for Express. Without `next`, other paths get a 404 that is safe to run. */
export type NodeListener = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void

/** A handler of Web requests. Without `next`, other paths get a 404 that is safe to run. */
export type WebHandler = (
  request: Request,
  context?: {
    /** The peer's address. Without it no proxy is trusted, and all clients count as one when sign-ins are limited. */
    readonly remoteAddress?: string | undefined
    /** Answers the paths that belong to the host. */
    readonly next?: (() => Response | Promise<Response>) | undefined
  },
) => Promise<Response>

/** A `NodeListener` that is also a Fastify `onRequest` hook and Koa middleware. */
export type MountedListener = ((
  request: { readonly raw: IncomingMessage },
  reply: { readonly raw: ServerResponse },
  done: () => void,
) => void) &
  ((context: { readonly req: IncomingMessage; readonly res: ServerResponse }, next: () => Promise<unknown>) => void) &
  NodeListener

/** A `WebHandler` that is also Hono middleware. */
export type MountedHandler = ((
  context: { readonly req: { readonly raw: Request } },
  next: () => Promise<void>,
) => Promise<Response>) &
  WebHandler
