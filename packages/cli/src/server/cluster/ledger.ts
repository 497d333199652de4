import type { Counts } from "@get-installer/http-server/host"

interface Entry {
  readonly ask: (round: number) => void
  counts: Counts
  round: number
}

/** One worker's part of the ledger. */
export interface LedgerEntry {
  readonly record: (counts: Counts, round: number) => void
  /** The worker has ended. What it counted stays in the total. */
  readonly close: () => void
}

// A worker that is stuck must not take the metrics down with it.
const patienceMs = 2000

const add = (a: Counts, b: Counts): Counts =>
  Array.from({ length: Math.max(a.length, b.length) }, (_, slot) => (a[slot] ?? 0) + (b[slot] ?? 0))

/** The last counts of every worker, living or dead. Only these are ever shown, so a total never goes down. */
export class Ledger {
  readonly #living = new Set<Entry>()
  readonly #waiting = new Set<() => void>()
  #ofTheDead: Counts = []
  #round = 0

  /** Adds a worker. `ask` makes it send its counts. */
  open(ask: (round: number) => void): LedgerEntry {
    const entry: Entry = { ask, counts: [], round: this.#round }
    this.#living.add(entry)
    return {
      record: (counts, round) => {
        entry.counts = counts
        entry.round = Math.max(entry.round, round)
        for (const check of this.#waiting) check()
      },
      close: () => {
        if (this.#living.delete(entry)) this.#ofTheDead = add(this.#ofTheDead, entry.counts)
        for (const check of this.#waiting) check()
      },
    }
  }

  /** Asks every worker afresh, and adds them up. */
  total(): Promise<Counts> {
    const round = ++this.#round
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(deadline)
        this.#waiting.delete(check)
        resolve([...this.#living].reduce((sum, { counts }) => add(sum, counts), this.#ofTheDead))
      }
      const check = (): void => {
        if ([...this.#living].every((entry) => entry.round >= round)) finish()
      }
      const deadline = setTimeout(finish, patienceMs)
      this.#waiting.add(check)
      for (const { ask } of this.#living) ask(round)
      check()
    })
  }
}
