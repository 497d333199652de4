import { GitError } from "@get-installer/core"

const MIB = 1024 * 1024

/** What one open repository may still download and hold in memory. Each has the whole limit. */
export class Budget {
  readonly #limit: number
  #downloaded = 0
  #held = 0

  constructor(limit: number) {
    this.#limit = limit
  }

  /** Counts bytes that came from a host. */
  download(bytes: number): void {
    this.#downloaded += bytes
    if (this.#downloaded > this.#limit) throw this.#exceeded("The download from the repository is larger than")
  }

  /** Counts memory. Call it before allocating. */
  hold(bytes: number): void {
    this.#held += bytes
    if (this.#held > this.#limit) throw this.#exceeded("The data from the repository unpacks to more than")
  }

  /** One that starts from what this has spent, for a trial that must cost this nothing. */
  copy(): Budget {
    const copy = new Budget(this.#limit)
    copy.#held = this.#held
    return copy
  }

  #exceeded(what: string): GitError {
    const limit = this.#limit % MIB === 0 ? `${this.#limit / MIB} MiB` : `${this.#limit} bytes`
    return new GitError({
      reason: "too_large",
      message: `${what} the limit of ${limit}. Raise APP_MAX_FETCH_BYTES, or keep the script in a smaller repository.`,
    })
  }
}
