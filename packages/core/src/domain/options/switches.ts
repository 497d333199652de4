// No Effect here: the command line reads this table before it has loaded any.

/** A mapping's options that are on or off. */
export interface Switches {
  /** An inactive mapping serves nothing. Default: true. */
  readonly active: boolean
  /** Publish the file's bytes even when it has a byte order mark, UTF-16 or CRLF. Default: false. */
  readonly exact: boolean
  /** Refuse a script that has a syntax error. Default: true. */
  readonly check: boolean
  /** Wrap the script so that a download that is cut short runs none of it. Default: false. */
  readonly guard: boolean
  /** Hold every change until someone promotes it. Default: false. */
  readonly review: boolean
  /** Serve it only to those who send a token. Default: false. */
  readonly private: boolean
}

/** Any of the switches. */
export type SwitchChanges = { readonly [Name in keyof Switches]?: boolean | undefined }

/** Those of a new mapping. Each has a column of its name. */
export const defaultSwitches: Switches = {
  active: true,
  exact: false,
  check: true,
  guard: false,
  review: false,
  private: false,
}
