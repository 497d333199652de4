import type { Work } from "../../domain/turns.js"

/** How much of a script is read. A word, operator, quote or expansion is about one step, and a command three more. */
export const limits: { readonly depth: number; readonly steps: number } = { depth: 200, steps: 500_000 }

/** Something wrong at an offset of the text. */
export interface Flaw {
  readonly at: number
  readonly reason: string
}

/** Ends a reading: the text is not valid, or is past a limit. */
export class Stop extends Error implements Flaw {
  readonly kind: "error" | "limit"
  readonly at: number
  readonly reason: string

  constructor(kind: "error" | "limit", at: number, reason: string) {
    super(reason)
    this.kind = kind
    this.at = at
    this.reason = reason
  }
}

/** What one reading shares with those of the texts inside it, such as a command in backquotes. */
export interface Progress {
  /** `sh` is the grammar of dash. */
  readonly dialect: "bash" | "sh"
  extglob: boolean
  /** Whether it has met anything that dash may read in another way. Set it wherever the dialects part. */
  partsFromSh: boolean
  depth: number
  steps: number
  /** Flaws that don't keep a shell from reading on. */
  readonly doubts: Array<Flaw>
}

const operator = {
  bash: /^(?:;;&|;;|;&|&&|\|\||\|&|&>>|&>|<<<|<<-|<<|>>|<&|>&|<>|>\||[<>](?!\()|[;&|()\n])/,
  sh: /^(?:;;|&&|\|\||<<-|<<|>>|<&|>&|<>|>\||[<>;&|()\n])/,
}

const keyword = {
  bash: /^(?:if|then|elif|else|fi|while|until|for|in|do|done|case|esac|[{}!]|select|function|coproc|time|\[\[|\]\])(?![^ \t\n;&|()<>])/,
  sh: /^(?:if|then|elif|else|fi|while|until|for|in|do|done|case|esac|[{}!])(?![^ \t\n;&|()<>])/,
}

// Longer than any operator or keyword.
const lookahead = 10
const onlyInBash = new Set([";;&", ";&", "|&", "&>>", "&>", "<<<", "select", "function", "coproc", "time", "[[", "]]"])

const codesOf = (characters: string): Uint8Array => {
  const table = new Uint8Array(256)
  for (const character of characters) table[character.charCodeAt(0)] = 1
  return table
}

// Most tokens are words, and their first character shows it. That spares the patterns above.
const beginsOperator = codesOf(";&|()<>\n")
const mayBeginKeyword = codesOf("itefwudcs{}![]")

/** A place in shell text. It looks past continued lines, as a shell does. */
export class Cursor {
  readonly text: string
  readonly progress: Progress
  /** Where this text begins in the script. */
  readonly base: number
  readonly isBash: boolean
  at = 0
  private tokenAt = -1
  private token = ""
  private isWord = false

  constructor(text: string, progress: Progress, base = 0) {
    this.text = text
    this.progress = progress
    this.base = base
    this.isBash = progress.dialect === "bash"
  }

  fail(reason: string, at: number = this.at): never {
    throw new Stop("error", this.base + at, reason)
  }

  spend(steps = 1): void {
    this.progress.steps += steps
    if (this.progress.steps > limits.steps)
      throw new Stop("limit", this.base + this.at, `it is past the limit of ${limits.steps} parsing steps`)
  }

  *nested<A>(read: Work<A>): Work<A> {
    if (++this.progress.depth > limits.depth)
      throw new Stop("limit", this.base + this.at, `it is nested over ${limits.depth} deep`)
    const result = yield* read
    this.progress.depth--
    return result
  }

  /** Goes back to read some text again. That costs steps, or nested retries could go on for ever. */
  rewind(to: number): void {
    this.spend((this.at - to) / 32)
    this.at = to
  }

  /** Moves past what a sticky pattern matches here. */
  skip(pattern: RegExp): void {
    pattern.lastIndex = this.at
    if (pattern.test(this.text)) this.at = pattern.lastIndex
  }

  private joined(from: number): number {
    let at = from
    for (; this.text[at] === "\\" && this.text[at + 1] === "\n"; at += 2) this.spend(0.25)
    return at
  }

  /** The next few characters. */
  ahead(): string {
    const plain = this.text.slice(this.at, this.at + lookahead)
    if (!plain.includes("\\")) return plain
    let found = ""
    for (let at = this.joined(this.at); found.length < lookahead && at < this.text.length; at = this.joined(at + 1))
      found += this.text[at]
    return found
  }

  advance(characters: number): void {
    this.spend()
    for (let left = characters; left > 0; left--) this.at = this.joined(this.at) + 1
  }

  /** Skips blanks and a comment. Gives the operator or keyword that follows, or else `word` or `end`. */
  peek(): string {
    if (this.tokenAt === this.at) return this.token
    const { text } = this
    for (let from = -1; from !== this.at; this.at = this.joined(this.at)) {
      from = this.at
      while (text[this.at] === " " || text[this.at] === "\t") this.at++
    }
    if (text[this.at] === "#") this.at = this.lineEnd()
    this.tokenAt = this.at
    this.token = this.readToken()
    this.isWord = this.token !== "end" && (this.token === "word" || beginsOperator[this.token.charCodeAt(0)] === 0)
    return this.token
  }

  private readToken(): string {
    if (this.at >= this.text.length) return "end"
    const first = this.text.charCodeAt(this.at)
    if (first === 10) return "\n"
    const patterns = beginsOperator[first] ? operator : mayBeginKeyword[first] ? keyword : undefined
    if (patterns === undefined) return "word"
    const token = patterns[this.progress.dialect].exec(this.ahead())?.[0]
    if (token === undefined ? patterns === operator : onlyInBash.has(token)) this.progress.partsFromSh = true
    return token ?? "word"
  }

  /** Whether a word follows. A keyword is one too, where no command begins. */
  hasWord(): boolean {
    this.peek()
    return this.isWord
  }

  /** Moves past this operator or keyword, if it follows. */
  take(token: string): boolean {
    if (this.peek() !== token) return false
    this.advance(token.length)
    return true
  }

  lineEnd(): number {
    const end = this.text.indexOf("\n", this.at)
    return end < 0 ? this.text.length : end
  }

  unexpected(wanted?: string): never {
    const token = this.peek()
    const found = { end: "the end of the file", "\n": "the end of the line", word: "this word" }[token] ?? `"${token}"`
    return this.fail(wanted === undefined ? `${found} is out of place` : `${wanted} must come before ${found}`)
  }
}
