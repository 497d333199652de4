import { type Template, templateOf, type Versioned, versionIn } from "../domain/paths/versioned.js"
import { type Served, servedIn } from "../records/versions/alias-pins.js"
import { addressOf, findPin } from "../records/versions/pins.js"
import type { Published } from "./provenance.js"

/** By path, then by host name; the empty one stands for all. */
type ByAddress<A> = Map<string, Map<string, A>>

const put = <A>(all: ByAddress<A>, path: string, key: string, value: A): void =>
  void all.set(path, (all.get(path) ?? new Map<string, A>()).set(key, value))

const namesHost = (hosts: ReadonlyMap<string, unknown> | undefined): boolean =>
  hosts !== undefined && hosts.size > Number(hosts.has(""))

/** Which mapping has each alias, and what the pinned URLs under it have served. */
export class AliasIndex {
  readonly #holders: ByAddress<Published> = new Map()
  readonly #served: ByAddress<Map<string, Served & { readonly mappingId: number }>> = new Map()
  // By the folder before `{version}`, so that a request meets only a few. Those that were given up stay, for their notes.
  readonly #templates = new Map<string, Map<string, Template>>()

  readonly #activeByHost = new Map<string, Set<Published>>()

  /** Whether an active mapping has an alias on a host name. */
  hasHost(host: string): boolean {
    return (this.#activeByHost.get(host)?.size ?? 0) > 0
  }

  /** The mapping that has an alias for just this host name, or for all if that is empty. */
  holderOf(path: string, host: string): Published | undefined {
    return this.#holders.get(path)?.get(host)
  }

  /** Whether any host name gets an answer of its own at an address. */
  differsByHost(path: string): boolean {
    return namesHost(this.#holders.get(path)) || namesHost(this.#served.get(path))
  }

  /** The aliases with `{version}` that a path fits, the one with the most text of its own first. */
  fitting(path: string): ReadonlyArray<Versioned> {
    const found: Array<Versioned> = []
    if (this.#templates.size === 0) return found
    let end = 0
    do {
      for (const [alias, template] of this.#templates.get(path.slice(0, end)) ?? []) {
        const name = versionIn(template, path)
        if (name !== undefined) found.push({ path: alias, name })
      }
      end = path.indexOf("/", end) + 1
    } while (end > 0)
    return found.sort((a, b) => a.name.length - b.name.length)
  }

  /** The hash that a pinned URL first had, on just this host name or on all, if that was noted. */
  firstServed(readings: ReadonlyArray<Versioned>, host: string): string | undefined {
    const notes = readings.flatMap(({ path, name }) => findPin(this.#served.get(path)?.get(host), name) ?? [])
    return notes.sort((a, b) => a.id - b.id)[0]?.sha256
  }

  #noteTemplate(path: string): void {
    const template = templateOf(path)
    if (template !== undefined) put(this.#templates, template.before.replace(/[^/]*$/, ""), path, template)
  }

  add(entry: Published): void {
    for (const { path, host } of entry.aliases) {
      put(this.#holders, path, host, entry)
      if (host !== "" && entry.row?.active)
        this.#activeByHost.set(host, (this.#activeByHost.get(host) ?? new Set()).add(entry))
      this.#noteTemplate(path)
    }
    for (const pin of entry.pins) {
      const served = servedIn(pin)
      if (served === undefined) continue
      const { path, host } = addressOf(pin)
      const here = this.#served.get(path)?.get(host) ?? new Map()
      put(this.#served, path, host, here.set(served.name, { ...served, mappingId: pin.mappingId }))
      this.#noteTemplate(path)
    }
  }

  remove(entry: Published): void {
    for (const { path, host } of entry.aliases) {
      this.#holders.get(path)?.delete(host)
      this.#activeByHost.get(host)?.delete(entry)
    }
    for (const pin of entry.pins) {
      const name = servedIn(pin)?.name
      if (name === undefined) continue
      const { path, host } = addressOf(pin)
      const here = this.#served.get(path)?.get(host)
      if (here?.get(name)?.mappingId === pin.mappingId) here.delete(name)
    }
  }
}
