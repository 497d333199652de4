import type { IncomingMessage } from "node:http"
import type { InstallerClient } from "@get-installer/core"
import { runnerOf } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { makeNodeListener } from "./effects.js"
import type { MountedHandler, MountedListener } from "./handlers.js"
import { mountApp } from "./mount.js"
import type { MountOptions } from "./options.js"
import { makeWebHandler } from "./web.js"

/** An installer's routes for `node:http`, Express, Fastify or Koa. Bad options reject. After `installer.close()`, it answers 503. */
export const nodeListener = async <HostRequest = IncomingMessage>(
  installer: InstallerClient,
  options?: MountOptions<HostRequest>,
): Promise<MountedListener> => runnerOf(installer).run(makeNodeListener(options))

/** An installer's routes for Hono and other Web servers. Bad options reject. After `installer.close()`, it answers 503. */
export const webHandler = async <HostRequest = Request>(
  installer: InstallerClient,
  options?: MountOptions<HostRequest>,
): Promise<MountedHandler> => runnerOf(installer).run(Effect.flatMap(mountApp(options), makeWebHandler))
