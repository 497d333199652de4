import type { MappingRow } from "../mappings/mapping.js"
import { decodeRequestPath, fileNameOf } from "../paths/paths.js"
import type { VersionRow } from "../versions/version.js"
import type { Route } from "./resolver.js"

/** Which script each public path serves. */
export class RouteTable {
  readonly #byPath = new Map<string, Route>()
  readonly #paths = new Map<number, string>()

  resolve(requestPath: string): Route | undefined {
    const path = decodeRequestPath(requestPath)
    return path === undefined ? undefined : this.#byPath.get(path)
  }

  /** Replaces the routes of some mappings in one step. An id that has no row is a removed mapping. */
  replace(ids: Iterable<number>, rows: ReadonlyArray<MappingRow>, live: ReadonlyMap<number, VersionRow>): void {
    for (const id of ids) {
      const path = this.#paths.get(id)
      if (path !== undefined) this.#byPath.delete(path)
      this.#paths.delete(id)
    }
    for (const { id, publicPath, active, liveSince } of rows) {
      const version = live.get(id)
      if (!active || version === undefined) continue
      this.#paths.set(id, publicPath)
      this.#byPath.set(publicPath, {
        sha256: version.sha256,
        size: version.size,
        fileName: fileNameOf(publicPath),
        modifiedAt: Date.parse(liveSince ?? version.createdAt),
      })
    }
  }
}
