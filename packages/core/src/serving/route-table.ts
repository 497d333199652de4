import type * as Clock from "effect/Clock"
import { tidyHost } from "../domain/paths/alias.js"
import { decodeRequestPath, fileNameOf } from "../domain/paths/paths.js"
import { highestFirst, rangeOf } from "../domain/repositories/releases.js"
import { rangesOver, readAnyTag, readTag, shortName } from "../domain/repositories/tags.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Place } from "../records/versions/origins.js"
import { releaseAt } from "../records/versions/origins.js"
import type { Pin } from "../records/versions/pins.js"
import { previewed } from "../records/versions/preview-pin.js"
import { isServed, type VersionRow } from "../records/versions/version.js"
import { type Published, provenanceOf } from "./provenance.js"
import type { Resolution, Route } from "./resolver.js"

type Active = Published & { readonly row: MappingRow }

const isActive = (entry: Published | undefined): entry is Active => entry?.row?.active === true

const routeOf = (
  entry: Active,
  path: string,
  kind: Route["kind"],
  version: VersionRow,
  place: Place = version,
): Route => {
  const moves = kind === "moving"
  const modifiedAt = Date.parse((moves ? entry.row.liveSince : null) ?? version.createdAt)
  return {
    kind,
    mappingId: entry.row.id,
    publicPath: entry.row.publicPath,
    version: version.number,
    isPrivate: entry.row.private,
    sha256: version.sha256,
    size: version.size,
    fileName: fileNameOf(path),
    modifiedAt: modifiedAt - (modifiedAt % 1000),
    provenance: () => provenanceOf(entry.row, entry.versions, version, place),
  }
}

const plainRoute = (entry: Active): Resolution => {
  const { row, versions } = entry
  const live = versions.find(({ id }) => id === row.liveVersionId)
  if (live !== undefined) return routeOf(entry, row.publicPath, "moving", live)
  return versions.some(({ status, liveOrder }) => status === "revoked" && liveOrder !== null) ? "gone" : undefined
}

/** The version that serves a pin's bytes: the one from its own commit where there is one, or else the first. */
const versionFor = ({ versions }: Active, pin: Pin): VersionRow | undefined => {
  const served = versions.filter((version) => version.sha256 === pin.sha256 && isServed(version))
  return served.find(({ commit }) => commit === pin.commit) ?? served[0]
}

// A range may move, so it goes by what a release is now, and not by the first bytes that its pin keeps.
const rangeRoute = (entry: Active, range: string): Resolution => {
  const published = new Map(entry.versions.filter((v) => v.status === "published" && !v.pruned).map((v) => [v.id, v]))
  const releases = entry.origins.flatMap((origin) => {
    const [version, release] = [published.get(origin.versionId ?? 0), releaseAt(origin)]
    return version && release ? [{ origin, version, release, tag: origin.tag }] : []
  })
  // Tags with another prefix are another program's, from before the mapping was pointed at this one.
  const { gitRef, tagPrefix } = entry.row
  const prefix = rangeOf(gitRef) === undefined ? readAnyTag(shortName(gitRef))?.prefix : undefined
  const own = releases.filter(({ tag, release }) =>
    tagPrefix === null ? release.prefix === (prefix ?? "") : tag && readTag(tag, tagPrefix),
  )
  const candidates = (own.length > 0 ? own : releases)
    .filter(({ release }) => rangesOver(release).includes(range))
    .sort((a, b) => b.version.number - a.version.number)
  const [highest] = highestFirst("*", candidates)
  return highest && routeOf(entry, entry.row.publicPath, "moving", highest.version, highest.origin)
}

const maxRemembered = 20_000

/** What each public path serves. */
export class RouteTable {
  readonly #byId = new Map<number, Published>()
  readonly #byPath = new Map<string, Published>()
  readonly #pinsByPath = new Map<string, Map<string, Pin>>()
  readonly #plain = new Map<string, Resolution>()
  // By path, then by host name; the empty one stands for all.
  readonly #aliases = new Map<string, Map<string, Published>>()
  // By the path as it was sent: what was found since the last change, unless it depends on the host or the time.
  readonly #remembered = new Map<string, Route>()

  readonly #clock: Clock.Clock

  constructor(clock: Clock.Clock) {
    this.#clock = clock
  }

  resolve(requestPath: string, host = ""): Resolution {
    return this.#remembered.get(requestPath) ?? this.#find(requestPath, host)
  }

  #find(requestPath: string, host: string): Resolution {
    const path = decodeRequestPath(requestPath)
    if (path === undefined) return undefined
    const hosts = this.#aliases.get(path)
    const isSameOnEveryHost = hosts === undefined || hosts.size === Number(hosts.has(""))
    const aliased = (isSameOnEveryHost ? undefined : hosts.get(tidyHost(host))) ?? hosts?.get("")
    const found =
      this.#plain.get(path) ?? (aliased?.row ? this.#plain.get(aliased.row.publicPath) : this.#resolveVersioned(path))
    if (isSameOnEveryHost && typeof found === "object" && found.kind !== "preview") {
      if (this.#remembered.size >= maxRemembered) this.#remembered.clear()
      // A copy, since a part of a string keeps all of it alive, and a query can be long.
      this.#remembered.set(structuredClone(requestPath), found)
    }
    return found
  }

  #resolveVersioned(path: string): Resolution {
    if (!path.includes("@")) return undefined
    const [, folder = "", name = "", file] = /^(.*\/)?@([^/]+)\/([^/]+)$/s.exec(path) ?? []
    return file === undefined ? undefined : this.#resolveAt(folder + file, name)
  }

  #resolveAt(path: string, name: string): Resolution {
    // Ranges go on working at an old path that was kept as an alias.
    const here = this.#byPath.get(path) ?? this.#aliases.get(path)?.get("")
    if (here !== undefined && !isActive(here)) return undefined
    if (name.startsWith("preview-")) {
      const version = here && previewed(name, here.versions, this.#clock.unsafeCurrentTimeMillis())
      return version && routeOf(here, path, "preview", version)
    }
    // Seven digits and more are a commit.
    if (/^v?(0|[1-9]\d{0,5})(\.\d{1,9})?$/.test(name)) return here && rangeRoute(here, name.replace(/^v/, ""))
    const pin = this.#pinAt(path, name)
    const owner = pin && this.#byId.get(pin.mappingId)
    if (pin === undefined || owner?.row?.active === false) return undefined
    if (pin.revoked) return "gone"
    if (!isActive(owner)) return undefined
    const version = versionFor(owner, pin)
    return version === undefined ? "gone" : routeOf(owner, path, "pinned", version, pin)
  }

  #pinAt(path: string, name: string): Pin | undefined {
    const pins = this.#pinsByPath.get(path)
    if (pins === undefined) return undefined
    if (!/^[0-9a-f]{7,40}$/i.test(name)) return pins.get(readTag(name, "")?.name ?? name.toLowerCase())
    const digits = name.toLowerCase()
    let first: Pin | undefined
    for (const pin of pins.values()) {
      // A date such as 20260721 looks like a commit too.
      const matches = pin.name === digits || (pin.name === pin.commit && pin.name.startsWith(digits))
      if (matches && (first === undefined || pin.id < first.id)) first = pin
    }
    return first
  }

  /** Replaces what some mappings serve, in one step. A removed mapping has no row, and still has its pins. */
  replace(changed: ReadonlyMap<number, Published>): void {
    this.#remembered.clear()
    for (const id of changed.keys()) {
      const old = this.#byId.get(id)
      // Only a restore takes a pin away.
      for (const { publicPath, name } of old?.pins ?? []) {
        const here = this.#pinsByPath.get(publicPath)
        if (here?.get(name)?.mappingId === id) here.delete(name)
      }
      if (old?.row === undefined) continue
      this.#byPath.delete(old.row.publicPath)
      this.#plain.delete(old.row.publicPath)
      for (const { path, host } of old.aliases) this.#aliases.get(path)?.delete(host)
    }
    for (const [id, entry] of changed) {
      this.#byId.set(id, entry)
      if (entry.row !== undefined) this.#byPath.set(entry.row.publicPath, entry)
      if (isActive(entry)) this.#plain.set(entry.row.publicPath, plainRoute(entry))
      for (const { path, host } of entry.aliases)
        this.#aliases.set(path, (this.#aliases.get(path) ?? new Map()).set(host, entry))
      for (const pin of entry.pins) {
        this.#pinsByPath.set(pin.publicPath, (this.#pinsByPath.get(pin.publicPath) ?? new Map()).set(pin.name, pin))
      }
    }
  }
}
