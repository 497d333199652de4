import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import { originForm, pathOf } from "../../http/target.js"
import type { App } from "../app.js"

const maxDepth = 4

const adviceFor = (app: App, path: string, prefix: string): string | undefined => {
  if (prefix !== "") {
    return app.publishes(path)
      ? `A request for a published script came without the prefix ${prefix}. If your router takes the prefix off, give ` +
          "get-installer the whole request, as docs/mounting.md shows."
      : undefined
  }
  const segments = path.split("/")
  for (let depth = 2; depth < Math.min(segments.length, 2 + maxDepth); depth++) {
    const base = segments.slice(0, depth).join("/")
    if (/^[\w./~@-]+$/.test(base) && app.publishes(path.slice(base.length))) {
      return `A request for a published script came under ${base}. If get-installer is mounted there, add the option prefix: "${base}".`
    }
  }
  return undefined
}

/** Warns once if scripts are asked for at another depth than they are mounted at. The first hit ends the watch. */
export const watchPrefix = (app: App, prefix: string): Effect.Effect<App> =>
  Effect.map(Effect.runtime(), (runtime) => {
    let isSettled = false
    return {
      ...app,
      locate: (target, base) => {
        const place = app.locate(target, base)
        if (isSettled) return place
        if (place !== undefined && app.publishes(place.path)) isSettled = true
        else if (place === undefined || place.prefix === "") {
          const advice = adviceFor(app, pathOf(originForm(target)), prefix)
          if (advice !== undefined) Runtime.runFork(runtime, Effect.logWarning(advice))
          isSettled = advice !== undefined
        }
        return place
      },
    }
  })
