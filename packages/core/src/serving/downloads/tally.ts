import { addClients, type ClientCounts, noClients } from "../../records/downloads/clients.js"
import { type DownloadRow, rowKey } from "../../records/downloads/download.js"

type OpenRow = { -readonly [Field in keyof DownloadRow]: DownloadRow[Field] }

/** The counts that a process has not yet written. Open ones still grow; sealed ones wait for the catalog. */
export class DownloadTally {
  readonly #open = new Map<number, Map<number, OpenRow>>()
  readonly #sealed = new Map<string, DownloadRow>()
  readonly #today: () => string
  readonly #maxRows: number

  constructor(today: () => string, maxRows: number) {
    this.#today = today
    this.#maxRows = maxRows
  }

  /** Only a version's first download since the last `seal` allocates or reads the clock. */
  count(mappingId: number, version: number, client: keyof ClientCounts): void {
    const row = this.#open.get(mappingId)?.get(version) ?? this.#openRow(mappingId, version)
    row[client]++
  }

  #openRow(mappingId: number, version: number): OpenRow {
    const row = { mappingId, day: this.#today(), version, ...noClients }
    this.#open.set(mappingId, (this.#open.get(mappingId) ?? new Map()).set(version, row))
    return row
  }

  /** Seals the open counts. Beyond the bound the oldest rows are dropped, and the result says how many. */
  seal(): number {
    for (const versions of this.#open.values()) for (const row of versions.values()) this.#keep(row)
    this.#open.clear()
    const excess = this.#sealed.size - this.#maxRows
    if (excess <= 0) return 0
    // Rows that were put back are out of order.
    const byDay = [...this.#sealed.values()].sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day))
    for (const row of byDay.slice(0, excess)) this.#sealed.delete(rowKey(row))
    return excess
  }

  #keep(row: DownloadRow): void {
    const key = rowKey(row)
    this.#sealed.set(key, { ...row, ...addClients(row, this.#sealed.get(key) ?? noClients) })
  }

  /** Takes out up to `limit` sealed rows. */
  take(limit: number): ReadonlyArray<DownloadRow> {
    const taken: Array<DownloadRow> = []
    for (const [key, row] of this.#sealed) {
      if (taken.length === limit) break
      taken.push(row)
      this.#sealed.delete(key)
    }
    return taken
  }

  /** Takes back rows that could not be written. */
  putBack(rows: ReadonlyArray<DownloadRow>): void {
    for (const row of rows) this.#keep(row)
  }
}
