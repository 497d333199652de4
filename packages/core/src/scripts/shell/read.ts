import type { Work } from "../../domain/turns.js"
import { type Flaw, type Progress, Stop } from "./cursor.js"
import { type Ending, endingOf, plainEndingOf } from "./endings.js"
import { Grammar } from "./grammar.js"
import type { Node } from "./tree.js"

/** A script as a shell would read it. Its text has one character for each byte. */
export interface Reading {
  readonly text: string
  /** The top-level commands that were read whole. */
  readonly statements: ReadonlyArray<Node>
  /** How the script ends, after the strongest of them. */
  readonly ending: Ending
  /** The offset up to which it was read. */
  readonly readTo: number
  /** The error or limit at which the reading ended. */
  readonly stop: (Flaw & Pick<Stop, "kind">) | undefined
  /** Flaws that don't keep a shell from reading on. */
  readonly doubts: ReadonlyArray<Flaw>
  /** Where quoted text and here-documents begin and end, in order. */
  readonly literals: ReadonlyArray<readonly [number, number]>
  /** It was read without a flaw, and dash would read it in the same way. */
  readonly isPortable: boolean
}

/** How to read a script. */
export interface Manner {
  /** `sh` is the grammar of dash. Default: `bash`. */
  readonly dialect?: Progress["dialect"]
  /** Take patterns such as `!(a)` from this offset on. */
  readonly extglobFrom?: number
  /** Stop only at an `exit` or `exec` that stands at the top level itself, and not at one in a function or block. */
  readonly plainEndings?: boolean
}

/** Parses a script as far as a shell would: up to a top-level command that surely ends it. */
export function* readScript(text: string, manner: Manner = {}): Work<Reading> {
  const { dialect = "bash", extglobFrom, plainEndings = false } = manner
  const progress: Progress = { dialect, extglob: false, partsFromSh: false, depth: 0, steps: 0, doubts: [] }
  const grammar = new Grammar(text, progress)
  const statements: Array<Node> = []
  const functions = new Map<string, Ending>()
  let ending: Ending = "no"
  let stop: Stop | undefined
  try {
    while (ending !== "surely") {
      progress.extglob = extglobFrom !== undefined && grammar.at >= extglobFrom
      const statement = yield* grammar.statement()
      if (statement === undefined) break
      statements.push(statement)
      const next = plainEndings ? yield* plainEndingOf(statement) : yield* endingOf(statement, functions)
      if (next !== "no") ending = next
    }
  } catch (thrown) {
    if (!(thrown instanceof Stop)) throw thrown
    stop = thrown
  }
  const { doubts, partsFromSh } = progress
  const isPortable = stop === undefined && doubts.length === 0 && !partsFromSh
  return { text, statements, ending, readTo: grammar.at, stop, doubts, literals: grammar.literals, isPortable }
}
