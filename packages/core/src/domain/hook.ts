import type { Version } from "./version.js"

/** A new script, on its way to being published. */
export interface Candidate {
  readonly publicPath: string
  /** With its encoding and line ends repaired, and before the guard. They are yours to keep or change. */
  readonly bytes: Uint8Array
  readonly commit: string
  readonly tag: string | null
  /** What the mapping serves now. */
  readonly live: Version | null
  /** Aborts when the sync is stopped, or the hook's time is up. */
  readonly signal: AbortSignal
}

/** What to do with a script. Nothing, or `{}`, publishes it as it is. */
export interface Ruling {
  /** Publish these in its place, after the usual checks. */
  readonly bytes?: Uint8Array | string | undefined
  /** Keep it back for `promote` or `reject`, for this reason. */
  readonly hold?: string | undefined
  /** Fail its sync, for this reason. Nothing of it is stored. */
  readonly refuse?: string | undefined
}

/** Your own rule for every new script. A throw, or no answer within `syncTimeoutMs`, fails the sync. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that returns nothing must fit.
export type BeforePublish = (candidate: Candidate) => Ruling | undefined | void | Promise<Ruling | undefined | void>
