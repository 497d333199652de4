import { isDue, type Work } from "../../domain/turns.js"
import { Cursor, type Progress, Stop } from "./cursor.js"
import { type Node, none, type Word } from "./tree.js"

/** Where a word stands, which decides what its brackets mean. */
export type Place = "plain" | "command" | "declaration" | "element" | "pattern" | "regex"

interface HereDocument {
  readonly at: number
  readonly delimiter: string
  readonly expands: boolean
  readonly stripsTabs: boolean
  readonly inner: Array<Node>
}

const unquoted = /[^ \t\n;&|()<>\\'"`$[]*/y
const plain = /(?:[^ \t\n;&|()<>\\'"`$[]{1,200}|"[^"\\`$]{1,200}")(?=[ \n;])/y
const inDoubleQuotes = /[^"\\`$]*/y
const inBrackets = /[^()[\]{}\\'"`$]*/y
const upTo = { "'": /[^'\\]*/y, "`": /[^`\\]*/y }
const assignee = /^[A-Za-z_]\w*(?:\[.*\])?\+?=$/s

const unquote = (delimiter: string): string =>
  delimiter.replace(
    /\\\n|\\(.)|\$?'([^']*)'|\$?"([^"]*)"/gs,
    (_, escaped?: string, single?: string, double?: string) =>
      escaped ?? single ?? double?.replace(/\\([$`"\\])/g, "$1") ?? "",
  )

/** Reads words, quotes, expansions and here-documents. The commands inside them are left to the grammar. */
export abstract class WordReader extends Cursor {
  /** The offsets at which quoted text and here-documents begin and end, in order. */
  readonly literals: Array<readonly [number, number]> = []
  protected pending: Array<HereDocument> = []
  private substitutions = 0

  /** Reads commands up to this token, and leaves it. */
  protected abstract commandsUntil(closing: ")" | "end", openedAt: number): Work<Node>
  protected abstract readerOf(text: string, progress: Progress, base: number): WordReader

  protected *word(place: Place = "plain"): Work<Word> {
    if (!this.hasWord() && !(place === "regex" && /^[(|]/.test(this.peek()))) this.unexpected("a word")
    const start = this.at
    const inner: Array<Node> = []
    do {
      this.spend()
      if (isDue()) yield
      this.skip(unquoted)
      if (this.isAtBlank()) break
    } while ((yield* this.quotedPart(inner, false)) || (yield* this.bracketedPart(inner, place, start)))
    return { at: this.base + start, text: this.text.slice(start, this.at), inner: inner.length > 0 ? inner : none }
  }

  /** Reads a word that is only plain text, or that in double quotes. Most are, and this is much faster than `word`. */
  protected plainWord(): Word | undefined {
    const start = this.at
    this.skip(plain)
    if (this.at === start) return undefined
    const isQuoted = this.text[start] === '"'
    this.spend(isQuoted ? 3 : 1)
    if (isQuoted) this.literals.push([start + 1, this.at - 1])
    return { at: this.base + start, text: this.text.slice(start, this.at), inner: none }
  }

  private isAtBlank(): boolean {
    const next = this.text[this.at]
    return next === " " || next === "\n" || next === ";"
  }

  private *bracketedPart(inner: Array<Node>, place: Place, start: number): Work<boolean> {
    const next = this.text[this.at]
    // Only a short start can be a name, and a long one must not be searched again for each bracket.
    const before = (): string => (this.at - start > 1000 ? "?" : this.text.slice(start, this.at).replaceAll("\\\n", ""))
    if (next === "[") {
      const isSubscript = place === "command" ? /^[A-Za-z_]\w*$/.test(before()) : place === "element" && !before()
      if (!this.isBash || !isSubscript) {
        this.at++
        return true
      }
      yield* this.bracketed("[", "]", inner)
    } else if (!this.isBash) return false
    else if ((next === "<" || next === ">") && this.ahead()[1] === "(") {
      this.advance(1)
      yield* this.substitution(inner)
    } else if (next === "|" && place === "regex") this.at++
    else if (next !== "(") return false
    else if (place === "regex" || this.opensPattern(place)) yield* this.bracketed("(", ")", inner)
    else if ((place === "command" || place === "declaration") && assignee.test(before())) yield* this.array(inner)
    else return false
    this.progress.partsFromSh = true
    return true
  }

  private opensPattern(place: Place): boolean {
    const last = this.text.slice(Math.max(0, this.at - 2), this.at)
    return (this.progress.extglob || place === "pattern") && /(?<!\\)[@*+?!]$/.test(last)
  }

  private *array(inner: Array<Node>): Work<void> {
    const start = this.at++
    for (yield* this.newlines(); !this.take(")"); yield* this.newlines()) {
      if (this.peek() === "end") this.fail('this "(" has no ")"', start)
      if (!this.hasWord()) this.unexpected('")"')
      for (const node of (yield* this.word("element")).inner) inner.push(node)
    }
  }

  /** Reads an escape, a quotation or an expansion, if one begins here. */
  private *quotedPart(inner: Array<Node>, isQuoted: boolean): Work<boolean> {
    const start = this.at
    switch (this.text[start]) {
      case "\\":
        this.at = Math.min(start + 2, this.text.length)
        if (isQuoted) this.literals.push([start, this.at])
        return true
      case "'": {
        const end = this.text.indexOf("'", start + 1)
        if (end < 0) this.fail("this quote is never closed")
        this.at = end + 1
        this.literals.push([start, end])
        return true
      }
      case '"':
        this.at++
        while ((yield* this.expandingText(inner)) !== '"')
          if (this.at >= this.text.length) this.fail("this quote is never closed", start)
        return true
      case "`": {
        const commands = (yield* this.escapedUpTo("`")).replace(isQuoted ? /\\([$`\\"])/g : /\\([$`\\])/g, "$1")
        const read = function* (reader: WordReader): Work<void> {
          inner.push(yield* reader.commandsUntil("end", 0))
        }
        if (this.isBash) yield* this.later(commands, start + 1, read)
        else yield* this.apart(commands, start + 1, read)
        return true
      }
      case "$":
        yield* this.expansion(inner, isQuoted)
        return true
      default:
        return false
    }
  }

  /** Reads text as between double quotes, through the next such quote or up to the end. */
  private *expandingText(inner: Array<Node>): Work<'"' | undefined> {
    for (;;) {
      this.spend()
      if (isDue()) yield
      const from = this.at
      this.skip(inDoubleQuotes)
      if (this.at > from) this.literals.push([from, this.at])
      if (this.text[this.at] === '"') {
        this.at++
        return '"'
      }
      if (!(yield* this.quotedPart(inner, true))) return undefined
    }
  }

  private *escapedUpTo(quote: "'" | "`"): Work<string> {
    const start = this.at++
    for (this.skip(upTo[quote]); this.text[this.at] === "\\"; this.skip(upTo[quote])) {
      this.spend(0.1)
      if (isDue()) yield
      this.at = Math.min(this.at + 2, this.text.length)
    }
    this.literals.push([start, this.at])
    if (this.text[this.at] !== quote) this.fail("this quote is never closed", start)
    return this.text.slice(start + 1, this.at++)
  }

  private *expansion(inner: Array<Node>, isQuoted: boolean): Work<void> {
    const start = this.at
    const next = this.text[start + 1] === "\\" ? this.ahead()[1] : this.text[start + 1]
    this.advance(next === "$" ? 2 : 1)
    if (next === "[" || (next === "'" && !isQuoted)) this.progress.partsFromSh = true
    if (next === "(") yield* this.substitution(inner)
    else if (next === "{") {
      // In dash, a single quote is only a character in "${name:-it's}".
      const hasQuotes = this.isBash || !isQuoted || /^\{\w+[#%]/.test(this.text.slice(this.at, this.at + 100))
      yield* this.bracketed("{", "}", inner, hasQuotes)
      if (isQuoted && !this.progress.partsFromSh)
        this.progress.partsFromSh = this.text.slice(start, this.at).includes("'")
    } else if (next === "[" && this.isBash) yield* this.bracketed("[", "]", inner)
    else if (next === "'" && this.isBash && !isQuoted) yield* this.escapedUpTo("'")
  }

  private *substitution(inner: Array<Node>): Work<void> {
    if (this.ahead().startsWith("((")) {
      yield* this.bracketed("(", ")", inner)
      return
    }
    const start = this.at
    const outer = this.pending
    this.pending = []
    this.substitutions++
    this.advance(1)
    inner.push(yield* this.commandsUntil(")", start))
    this.advance(1)
    this.substitutions--
    for (const document of this.pending) outer.push(document)
    this.pending = outer
  }

  /** Reads up to the matching bracket. A shell looks no closer at such text until it runs it. */
  protected *bracketed(open: string, close: string, inner: Array<Node>, hasQuotes = true): Work<void> {
    const start = this.at
    this.advance(1)
    yield* this.nested(this.insideBrackets(start, open, close, inner, hasQuotes))
  }

  private *insideBrackets(
    start: number,
    open: string,
    close: string,
    inner: Array<Node>,
    hasQuotes: boolean,
  ): Work<number> {
    for (;;) {
      this.spend()
      if (isDue()) yield
      const from = this.at
      this.skip(inBrackets)
      if (open === "{" && this.at > from) this.literals.push([from, this.at])
      const next = this.text[this.at]
      if (next === close) return this.at++
      if (next === undefined) this.fail(`this "${open}" has no "${close}"`, start)
      if (next === open && open !== "{") yield* this.bracketed(open, close, inner)
      else if (open === "(" && /^\$[{[]/.test(this.ahead())) this.at++
      else if ((next === "'" && !hasQuotes) || !(yield* this.quotedPart(inner, !hasQuotes))) this.at++
    }
  }

  private *apart(text: string, at: number, read: (reader: WordReader) => Work<void>): Work<void> {
    this.spend(text.length / 64)
    yield* this.nested(read(this.readerOf(text, this.progress, this.base + at)))
  }

  /** Reads text that bash parses only when it comes to run it, so that an error there stops nothing else. */
  private *later(text: string, at: number, read: (reader: WordReader) => Work<void>): Work<void> {
    const { depth, extglob } = this.progress
    // By then it may be on.
    this.progress.extglob = true
    try {
      yield* this.apart(text, at, read)
    } catch (stop) {
      if (!(stop instanceof Stop) || stop.kind === "limit") throw stop
      this.spend(100)
      this.progress.doubts.push({ at: stop.at, reason: `${stop.reason}, so that substitution fails if it is run` })
    }
    Object.assign(this.progress, { depth, extglob })
  }

  /** Reads the delimiter of a here-document, whose text comes after the next line end. */
  protected *hereDocument(stripsTabs: boolean): Work<Word> {
    const { at, text } = yield* this.word()
    const expands = !/['"]|\\[^\n]/.test(text)
    const inner: Array<Node> = []
    this.pending.push({ at, delimiter: unquote(text), expands, stripsTabs, inner })
    return { at, text, inner }
  }

  /** Moves past a line end, if one follows, and past the here-documents that begin there. */
  protected *newline(): Work<boolean> {
    if (isDue()) yield
    if (!this.take("\n")) return false
    if (this.pending.length === 0) return true
    for (const document of this.pending.splice(0)) {
      const start = this.at
      const end = yield* this.documentEnd(document)
      this.literals.push([start, end])
      const body = this.text.slice(start, end)
      if (!document.expands || !/`|\$\(/.test(body)) continue
      yield* this.later(body, start, function* (reader) {
        while (reader.at < body.length) yield* reader.expandingText(document.inner)
      })
    }
    return true
  }

  protected *newlines(): Work<void> {
    while (this.peek() === "\n") yield* this.newline()
  }

  private *documentLine(expands: boolean): Work<string> {
    let line = ""
    for (;;) {
      this.spend(0.1)
      if (isDue()) yield
      const end = this.lineEnd()
      let backslashes = 0
      while (expands && this.text[end - backslashes - 1] === "\\") backslashes++
      const isContinued = backslashes % 2 === 1 && end < this.text.length
      line += this.text.slice(this.at, isContinued ? end - 1 : end)
      this.at = Math.min(end + 1, this.text.length)
      if (!isContinued) return line
    }
  }

  private *documentEnd({ at, delimiter, expands, stripsTabs }: HereDocument): Work<number> {
    while (this.at < this.text.length) {
      const start = this.at
      const whole = yield* this.documentLine(expands)
      const line = stripsTabs ? whole.replace(/^\t+/, "") : whole
      if (line === delimiter || whole === delimiter) return start
      // Bash lets a substitution close on the delimiter's own line.
      if (this.isBash && this.substitutions > 0 && line.startsWith(delimiter) && line.includes(")", delimiter.length)) {
        this.progress.partsFromSh = true
        this.rewind(start + whole.length - line.length + delimiter.length)
        return start
      }
    }
    this.progress.doubts.push({ at, reason: "no line ends this here-document, so it takes the rest of the script" })
    return this.at
  }
}
