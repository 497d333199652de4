import type * as Clock from "effect/Clock"
import { tidyHost } from "../domain/paths/alias.js"
import { decodeRequestPath, fileNameOf, withoutSpareSlashes } from "../domain/paths/paths.js"
import { placeholder, rangeIn, readVersioned, type Versioned } from "../domain/paths/versioned.js"
import { highestFirst, rangeOf } from "../domain/repositories/releases.js"
import { rangesOver, readAnyTag, readTag, shortName } from "../domain/repositories/tags.js"
import { atOnce } from "../domain/turns.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Place } from "../records/versions/origins.js"
import { releaseAt } from "../records/versions/origins.js"
import { findPin, isNote, type Pin } from "../records/versions/pins.js"
import { previewed } from "../records/versions/preview-pin.js"
import { isServed, type VersionRow } from "../records/versions/version.js"
import { AliasIndex } from "./alias-index.js"
import { type Published, provenanceOf } from "./provenance.js"
import { Remembered } from "./remembered.js"
import type { Resolution, Route } from "./resolver.js"
import { termsOf } from "./terms.js"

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
    ...termsOf(entry.row, kind),
    signatures: entry.signatures.get(version.sha256),
    provenance: () => provenanceOf(entry, version, place),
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

// A range may move, so it goes by what a release is now, and not by the first bytes that its pin keeps. With none, any
// release will do.
const rangeRoute = (entry: Active, range?: string): Resolution => {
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
    .filter(({ release }) => range === undefined || rangesOver(release).includes(range))
    .sort((a, b) => b.version.number - a.version.number)
  const [highest] = atOnce(highestFirst("*", candidates))
  return highest && routeOf(entry, entry.row.publicPath, "moving", highest.version, highest.origin)
}

// Far more than a path and a version's name together.
const maxPathLength = 1024

/** What a request's path names, before any version is looked up. */
interface Target {
  /** The mapping that has the address, active or not. */
  readonly holder: Published | undefined
  /** The holder has it for this host name alone. */
  readonly isOnHost: boolean
  /** Each way to read the path as an address and a version, the holder's first. None for a plain address. */
  readonly readings: ReadonlyArray<Versioned>
  readonly differsByHost: boolean
}

/** What each public path serves. */
export class RouteTable {
  readonly #byId = new Map<number, Published>()
  readonly #byPath = new Map<string, Published>()
  readonly #pinsByPath = new Map<string, Map<string, Pin>>()
  readonly #plain = new Map<string, Resolution>()
  readonly #aliases = new AliasIndex()
  readonly #remembered = new Remembered()

  readonly #clock: Clock.Clock

  constructor(clock: Clock.Clock) {
    this.#clock = clock
  }

  resolve(requestPath: string, host = ""): Resolution {
    return this.#remembered.get(requestPath, host) ?? this.#find(requestPath, host)
  }

  /** The path of the mapping whose address a request names, whether or not anything is served there. */
  ownerOf(requestPath: string, host = ""): string | undefined {
    return this.#targetOf(withoutSpareSlashes(requestPath), host)?.holder?.row?.publicPath
  }

  hasDomain(name: string): boolean {
    return this.#aliases.hasHost(name)
  }

  #find(requestPath: string, host: string): Resolution {
    const tidy = withoutSpareSlashes(requestPath)
    // These spellings have no limit in length, so they share the tidy one's entry.
    if (tidy !== requestPath) return this.resolve(tidy, host)
    const target = this.#targetOf(requestPath, host)
    if (target === undefined) return undefined
    const found = this.#resolveAt(target, host)
    if (typeof found === "object" && found.kind !== "preview")
      this.#remembered.set(requestPath, target.differsByHost ? host : undefined, found)
    return found
  }

  #targetOf(requestPath: string, host: string): Target | undefined {
    const path = decodeRequestPath(requestPath)
    if (path === undefined || path.length > maxPathLength) return undefined
    const own = this.#byPath.get(path)
    if (own !== undefined) return { holder: own, isOnHost: false, readings: [], differsByHost: false }
    if (path.includes(placeholder)) return undefined
    const aliases = this.#aliases
    const plainDiffers = aliases.differsByHost(path)
    const aliased = (plainDiffers ? aliases.holderOf(path, tidyHost(host)) : undefined) ?? aliases.holderOf(path, "")
    if (aliased !== undefined) return { holder: aliased, isOnHost: false, readings: [], differsByHost: plainDiffers }

    const marked = readVersioned(path)
    const readings = marked === undefined ? aliases.fitting(path) : [marked]
    if (readings.length === 0) return undefined
    const differsByHost = plainDiffers || readings.some((reading) => aliases.differsByHost(reading.path))
    for (const name of differsByHost ? [tidyHost(host), ""] : [""]) {
      for (const reading of readings) {
        const holder = this.#byPath.get(reading.path) ?? aliases.holderOf(reading.path, name)
        if (holder === undefined) continue
        const isOnHost = name !== "" && !this.#byPath.has(reading.path)
        return { holder, isOnHost, readings: [reading, ...readings.filter((one) => one !== reading)], differsByHost }
      }
    }
    return { holder: undefined, isOnHost: false, readings, differsByHost }
  }

  #resolveAt(target: Target, host: string): Resolution {
    const { holder: here, readings } = target
    if (here !== undefined && !isActive(here)) return undefined
    const [reading] = readings
    const live = here && this.#plain.get(here.row.publicPath)
    if (reading === undefined) return live
    const { name } = reading
    if (name.startsWith("preview-")) {
      const version = here && previewed(name, here.versions, this.#clock.unsafeCurrentTimeMillis())
      return version && routeOf(here, here.row.publicPath, "preview", version)
    }
    if (name === "latest") return here && (rangeRoute(here) ?? live)
    const range = rangeIn(name)
    if (range !== undefined) return here && rangeRoute(here, range)
    const pin = this.#pinAt(target, reading, host)
    const owner = pin && this.#byId.get(pin.mappingId)
    if (pin === undefined || owner?.row?.active === false) return undefined
    if (pin.revoked) return "gone"
    if (!isActive(owner)) return undefined
    const version = versionFor(owner, pin)
    return version === undefined ? "gone" : routeOf(owner, pin.publicPath, "pinned", version, pin)
  }

  /** The path's own pin, or else that of the mapping whose alias it is. None if the URL has had other bytes. */
  #pinAt(
    { holder, isOnHost, readings, differsByHost }: Target,
    { path, name }: Versioned,
    host: string,
  ): Pin | undefined {
    const own = findPin(this.#pinsByPath.get(path), name)
    const row = holder?.row
    const theirs = row && findPin(this.#pinsByPath.get(row.publicPath), name)
    const lent = theirs?.mappingId === row?.id ? theirs : undefined
    const pin = own === undefined || (lent?.sha256 === own.sha256 && !own.revoked) ? lent : own
    // An alias for one host took over the notes of those that it hides, as they were then.
    const first =
      (differsByHost ? this.#aliases.firstServed(readings, tidyHost(host)) : undefined) ??
      (isOnHost ? undefined : this.#aliases.firstServed(readings, ""))
    return first === undefined || first === pin?.sha256 ? pin : undefined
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
      if (old !== undefined) this.#aliases.remove(old)
      if (old?.row === undefined) continue
      this.#byPath.delete(old.row.publicPath)
      this.#plain.delete(old.row.publicPath)
    }
    for (const [id, entry] of changed) {
      this.#byId.set(id, entry)
      if (entry.row !== undefined) this.#byPath.set(entry.row.publicPath, entry)
      if (isActive(entry)) this.#plain.set(entry.row.publicPath, plainRoute(entry))
      this.#aliases.add(entry)
      for (const pin of entry.pins.filter((one) => !isNote(one))) {
        this.#pinsByPath.set(pin.publicPath, (this.#pinsByPath.get(pin.publicPath) ?? new Map()).set(pin.name, pin))
      }
    }
  }
}
