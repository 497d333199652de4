// First, since it lets CommonJS dependencies load in a bundle that is an ES module.
import "@get-installer/core/adapter"

export { type EffectMountOptions, makeHttpApp, makeNodeListener } from "./app/mount/effects.js"
export type { MountedHandler, MountedListener, NodeListener, WebHandler } from "./app/mount/handlers.js"
export type { Authenticated, MountOptions } from "./app/mount/options.js"
export { nodeListener, webHandler } from "./app/mount/promises.js"
export { ListenError } from "./app/node/listen.js"
export { type RunningServer, type ServeOptions, serve } from "./app/serve.js"
export type { OidcOptions, SignInOptions } from "./http/sign-in-methods.js"
