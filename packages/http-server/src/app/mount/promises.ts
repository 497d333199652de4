import type { InstallerClient } from "@get-installer/core"
import { runnerOf } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { makeNodeListener } from "./effects.js"
import type { NodeListener, WebHandler } from "./handlers.js"
import { mountApp } from "./mount.js"
import type { MountOptions } from "./options.js"
import { makeWebHandler } from "./web.js"

/** An installer's routes for `node:http` or Express. Bad options reject. After `installer.close()`, it answers 503. */
export const nodeListener = async (installer: InstallerClient, options?: MountOptions): Promise<NodeListener> =>
  runnerOf(installer).run(makeNodeListener(options))

/** An installer's routes for Hono and other Web servers. Bad options reject. After `installer.close()`, it answers 503. */
export const webHandler = async (installer: InstallerClient, options?: MountOptions): Promise<WebHandler> =>
  runnerOf(installer).run(Effect.flatMap(mountApp(options), makeWebHandler))
