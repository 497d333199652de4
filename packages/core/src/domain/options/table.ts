// No Effect here: the command line reads this table before it has loaded any.
import { tidyDuration } from "../duration.js"
import { describeKey, keysOf, parseSigners, signersInFile } from "../signers/signer.js"
import { parseHeaders, repeatedHeader } from "./headers.js"
import { parseSignaturePaths, repeatedEnding } from "./signatures.js"
import { parseUntil } from "./until.js"

/** A mapping's options. Each has a column of its name. */
export interface OptionValues {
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
  /** How often a running server syncs it, such as `15m`. Null is never, the default. */
  readonly every: string | null
  /** What stands before the number in the tags that `semver:` follows, such as `cli-`. Default: null, or a `v` alone. */
  readonly tagPrefix: string | null
  /** SSH or OpenPGP public keys, as text. With any, only what one of them signed is published. Default: none. */
  readonly signers: ReadonlyArray<string>
  /** Response headers for its URLs, each as `Name: value`. Default: none. */
  readonly headers: ReadonlyArray<string>
  /** When its URLs begin to answer 410. Give a date or a length of time such as `7d`; it is stored as a time. Default: null. */
  readonly until: string | null
  /** Files of the repository that hold the publisher's signatures of the script. Default: none. */
  readonly signatures: ReadonlyArray<string>
}

/** Any of a mapping's options. */
export type OptionChanges = { readonly [Name in keyof OptionValues]?: OptionValues[Name] | undefined }

/** What is said of every option. */
interface OptionRow {
  /** `sync`: after a change the file is read anew, and a sync that is under way is dropped. */
  readonly affects: "sync" | "serving"
  /** On the command line, without its dashes. */
  readonly flag: string
  /** Beside the flag. */
  readonly help: string
  /** The part of the mapping's form that has its control. */
  readonly group: "Source" | "Address" | "Publishing"
  readonly label: string
  /** Below the control. */
  readonly hint: string
  /** The name and text of its line on the mapping's page, unless it has its default. A value follows the text. */
  readonly fact?: readonly [name: string, text: string]
}

/** An option that is on or off. */
export interface SwitchOption extends OptionRow {
  readonly kind: "switch"
  readonly default: boolean
  /** Beside `--no-FLAG`. Without it there is no such flag, and `--FLAG` takes true or false. */
  readonly offHelp?: string
  /** The name of a box that turns it off, in place of one that turns it on. A form that leaves it out keeps it on. */
  readonly offField?: string
}

/** An option that has a text or, by default, none. */
export interface TextOption extends OptionRow {
  readonly kind: "text"
  readonly default: null
  /** Stands for the value in help. */
  readonly placeholder: string
  readonly example: string
  /** The stored form of a text that is trimmed and not blank; undefined if it can't be used. */
  readonly parse: (text: string) => string | null | undefined
  /** The error for a text that can't be used. */
  readonly rule: string
}

/** An option that has any number of entries. A change gives all of them. */
export interface ListOption extends OptionRow {
  readonly kind: "list"
  readonly default: ReadonlyArray<string>
  /** Stands for a value in help. */
  readonly placeholder: string
  readonly example: string
  /** The entries in a text that is trimmed and not blank, in their stored form; or why it can't be used. */
  readonly parse: (text: string) => ReadonlyArray<string> | { readonly fault: string }
  /** Why entries that are each valid can't be used together, if they can't. */
  readonly clash?: (entries: ReadonlyArray<string>) => string | undefined
  /** With this, the flag names a file, and this reads it. */
  readonly fromFile?: (bytes: Uint8Array) => string
  /** An entry in a few words, where it is too long to show. */
  readonly brief?: (entry: string) => string
}

/** An option of any kind. */
export type AnyOption = SwitchOption | TextOption | ListOption

/** One of three things for each option, according to its kind. */
export type PerOption<Switch, Text, List> = {
  readonly [Name in keyof OptionValues]: OptionValues[Name] extends boolean
    ? Switch
    : OptionValues[Name] extends string | null
      ? Text
      : List
}

/** Every option. Schemas, config files, flags and forms are made from this. More options and kinds may be added. */
export const optionTable: PerOption<SwitchOption, TextOption, ListOption> = {
  active: {
    kind: "switch",
    default: true,
    affects: "serving",
    flag: "active",
    help: "whether the path is served",
    group: "Address",
    label: "Active",
    hint: "Otherwise the address answers 404.",
  },
  exact: {
    kind: "switch",
    default: false,
    affects: "sync",
    flag: "exact",
    help: "keep a byte order mark, UTF-16 and CRLF as they are",
    offHelp: "convert those to UTF-8 and LF",
    group: "Publishing",
    label: "Keep the exact bytes",
    hint: "Otherwise a byte order mark, UTF-16 and CRLF become plain UTF-8 with LF.",
    fact: ["Bytes", "Kept exactly"],
  },
  check: {
    kind: "switch",
    default: true,
    affects: "sync",
    flag: "check",
    help: "refuse a script that has a syntax error",
    offHelp: "publish without the syntax check",
    group: "Publishing",
    offField: "skipCheck",
    label: "Skip the syntax check",
    hint: "Otherwise a shell script with a syntax error is not published.",
    fact: ["Syntax check", "Skipped"],
  },
  guard: {
    kind: "switch",
    default: false,
    affects: "sync",
    flag: "guard",
    help: "wrap the script so that a cut-short download runs nothing",
    offHelp: "serve it unwrapped",
    group: "Publishing",
    label: "Guard against cut-short downloads",
    hint: "Wraps the script so that none of it runs until all has arrived.",
    fact: ["Guard", "On"],
  },
  review: {
    kind: "switch",
    default: false,
    affects: "sync",
    flag: "review",
    help: "hold every change until it is promoted",
    offHelp: "publish changes at once",
    group: "Publishing",
    label: "Review every change",
    hint: "A new version is held until someone promotes it.",
    fact: ["Review", "Every change"],
  },
  private: {
    kind: "switch",
    default: false,
    affects: "serving",
    flag: "private",
    help: "serve it only to those who send a token",
    offHelp: "serve it to everyone",
    group: "Address",
    label: "Private",
    hint: "Every URL of the mapping needs a token, such as one with the role download.",
    fact: ["Access", "Private: needs a token"],
  },
  every: {
    kind: "text",
    default: null,
    affects: "serving",
    flag: "every",
    placeholder: "TIME",
    help: "have a running server sync it this often, such as 15m; or off",
    group: "Publishing",
    label: "Sync every",
    hint: "Such as 15m, 6h or 1d. If blank, only when asked.",
    example: "15m",
    fact: ["Schedule", "Every"],
    parse: (text) => (/^(off|never)$/i.test(text) ? null : tidyDuration(text)),
    rule: 'The schedule must be a length of time such as 15m, 6h or 1d, or "off".',
  },
  tagPrefix: {
    kind: "text",
    default: null,
    affects: "sync",
    flag: "tag-prefix",
    placeholder: "TEXT",
    help: "with semver:, follow only the tags that begin with this, such as cli-",
    group: "Source",
    label: "Tag prefix",
    hint: "With semver:, what stands before the number in the release tags. A v needs no prefix.",
    example: "cli-",
    fact: ["Tag prefix", ""],
    parse: (text) =>
      /^[^\p{Cc} ~^:?*[\\]{1,200}$/u.test(text) ? text.replace(/^refs\/tags\//, "") || null : undefined,
    rule: "The tag prefix must be plain text such as cli- or tool/, with no space or *, and at most 200 characters.",
  },
  signers: {
    kind: "list",
    default: [],
    affects: "sync",
    flag: "signer",
    placeholder: "FILE",
    help: "publish only what this SSH or OpenPGP public key signed",
    group: "Publishing",
    label: "Signers",
    hint: "SSH or OpenPGP public keys. One of them must have signed the commit, the tag or the uploaded file.",
    example: "ssh-ed25519 AAAA… releases",
    fact: ["Signers", ""],
    parse: parseSigners,
    fromFile: signersInFile,
    brief: (entry) => keysOf([entry]).map(describeKey).join(", "),
  },
  headers: {
    kind: "list",
    default: [],
    affects: "serving",
    flag: "header",
    placeholder: "'NAME: VALUE'",
    help: "a caching or CORS header for its URLs",
    group: "Address",
    label: "Headers",
    hint: "For caching or CORS, one on each line.",
    example: "Cache-Control: max-age=300",
    fact: ["Headers", ""],
    parse: parseHeaders,
    clash: repeatedHeader,
  },
  until: {
    kind: "text",
    default: null,
    affects: "serving",
    flag: "until",
    placeholder: "TIME",
    help: "answer 410 after this time or from this date, such as 7d or 2030-01-31; or off",
    group: "Address",
    label: "Serve until",
    hint: "Such as 7d, or a date in UTC. Then every URL answers 410. If blank, it has no end.",
    example: "7d",
    fact: ["Served until", ""],
    parse: parseUntil,
    rule: 'The end must be a length of time such as 12h or 7d, a date such as 2030-01-31 or 2030-01-31T18:00Z, or "off".',
  },
  signatures: {
    kind: "list",
    default: [],
    affects: "sync",
    flag: "signature",
    placeholder: "FILE",
    help: "a signature of the script in the same commit, to serve beside it",
    group: "Source",
    label: "Signatures",
    hint: "Files in the repository that hold your signatures of the script, one on each line.",
    example: "install.sh.sig",
    fact: ["Signatures", ""],
    parse: parseSignaturePaths,
    clash: repeatedEnding,
  },
}

/** The names of the options, in the order of the table. */
export const optionNames: ReadonlyArray<keyof OptionValues> = Object.keys(optionTable).filter(
  (name): name is keyof OptionValues => name in optionTable,
)

/** Whether two values of an option, or of any other column, are the same. */
export const isSameValue = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) ? a.length === b.length && a.every((entry, at) => entry === b[at]) : a === b

/** The options that are not as in a new mapping. */
export const unusualOptions = (values: OptionChanges): ReadonlyArray<keyof OptionValues> =>
  optionNames.filter((name) => values[name] !== undefined && !isSameValue(values[name], optionTable[name].default))

/** An option's value for a person: a text for each entry of a list, and nothing for no value. */
export const showOption = (name: keyof OptionValues, values: OptionChanges): ReadonlyArray<string> => {
  const [option, value] = [optionTable[name], values[name] ?? []]
  if (typeof value !== "object") return [String(value)]
  return value.map((entry) => (option.kind === "list" && option.brief?.(entry)) || entry)
}
