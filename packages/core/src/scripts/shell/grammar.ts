import { isDue, type Work } from "../../domain/turns.js"
import type { Progress } from "./cursor.js"
import { type Node, none, type Redirect, type Word } from "./tree.js"
import { type Place, WordReader } from "./words.js"

const closers = new Set(["end", ")", "}", "then", "elif", "else", "fi", "do", "done", "esac", ";;", ";&", ";;&"])
const declarations = new Set(["alias", "declare", "eval", "export", "let", "local", "readonly", "typeset"])
const assignment = /^[A-Za-z_]\w*(?:\[.*\])?\+?=/s
const descriptor = {
  bash: /(?:\d(?:\d|\\\n){0,9}|\{(?:\\\n)?[A-Za-z_](?:[\w[\]]|\\\n){0,200}\})(?=(?:\\\n){0,9}[<>](?!\())/y,
  sh: /\d(?=(?:\\\n){0,9}[<>])/y,
}
const openers = new Set(["(", "{", "[[", "if", "while", "until", "for", "select", "case"])
const unaryTest = /^-[a-hknoprstuvwxzGLNORS]$/
const binaryTest = /^(?:==?|!=|=~|-(?:nt|ot|ef|eq|ne|lt|le|gt|ge))$/

// A copy has no spare room, unlike an array that has grown.
const tight = <A>(list: ReadonlyArray<A>): ReadonlyArray<A> => (list.length === 0 ? none : list.slice())

/** The grammar of bash, or of dash. It accepts what they parse, however little sense that makes when it is run. */
export class Grammar extends WordReader {
  /** Reads what a shell reads before it runs any of it: the commands up to a line end. Nothing at the end of the text. */
  *statement(): Work<Node | undefined> {
    yield* this.newlines()
    if (this.peek() === "end") return undefined
    const statement = yield* this.sequence(false)
    if (this.peek() !== "end" && !(yield* this.newline())) this.unexpected()
    return statement
  }

  protected readerOf(text: string, progress: Progress, base: number): WordReader {
    return new Grammar(text, progress, base)
  }

  protected *commandsUntil(closing: ")" | "end", openedAt: number): Work<Node> {
    const commands = yield* this.nested(this.sequence(true))
    if (this.peek() === closing) return commands
    return this.peek() === "end" ? this.fail('this "(" has no ")"', openedAt) : this.unexpected()
  }

  private node(kind: Node["kind"], start: number, parts: Partial<Node>): Node {
    const { words = none, children = none, redirects = none, assignments = none, operators = none } = parts
    this.spend(3)
    return {
      kind,
      at: this.base + start,
      end: this.base + this.at,
      words: tight(words),
      children: tight(children),
      redirects: tight(redirects),
      assignments: tight(assignments),
      operators: tight(operators),
    }
  }

  private list(kind: Node["kind"], start: number, children: ReadonlyArray<Node>, operators?: Array<string>): Node {
    return (children.length === 1 && children[0]) || this.node(kind, start, { children, operators: operators ?? none })
  }

  private *sequence(spansLines: boolean): Work<Node> {
    const start = this.at
    const children: Array<Node> = []
    for (;;) {
      while (spansLines && this.peek() === "\n") yield* this.newline()
      if (closers.has(this.peek()) || this.peek() === "\n") break
      const from = this.at
      const chain = yield* this.chain()
      const isBackground = this.take("&")
      children.push(isBackground ? this.node("background", from, { children: [chain] }) : chain)
      if (!isBackground && !this.take(";") && this.peek() !== "\n") break
    }
    return this.list("sequence", start, children)
  }

  private *chain(): Work<Node> {
    const start = this.at
    const children = [yield* this.pipeline()]
    const operators: Array<string> = []
    for (let next = this.peek(); this.take("&&") || this.take("||"); next = this.peek()) {
      operators.push(next)
      yield* this.newlines()
      children.push(yield* this.pipeline())
    }
    return this.list("chain", start, children, operators)
  }

  private *pipeline(): Work<Node> {
    this.peek()
    const start = this.at
    for (let next = this.peek(); this.take("!") || this.take("time"); next = this.peek()) {
      if (isDue()) yield
      if ([";", "\n", "end"].includes(this.peek())) this.progress.partsFromSh = true
      for (const option of next === "time" ? [/-p(?=[ \t\n;])/y, /--(?=[ \t\n;])/y] : []) {
        this.peek()
        this.skip(option)
      }
      if (this.isBash && [";", "\n", "end"].includes(this.peek())) return this.node("simple", start, {})
      if (next === "time" && this.peek() === ")") return this.node("simple", start, {})
    }
    const children = [yield* this.command()]
    while (this.take("|") || this.take("|&")) {
      yield* this.newlines()
      children.push(yield* this.command())
    }
    return this.list("pipeline", start, children)
  }

  private *command(): Work<Node> {
    const compound = openers.has(this.peek()) ? yield* this.compound() : undefined
    if (compound !== undefined) return compound
    const start = this.at
    if (this.take("function")) {
      const name = yield* this.word()
      const afterName = this.at
      if (!(this.take("(") && this.take(")"))) this.rewind(afterName)
      return yield* this.functionBody(start, name)
    }
    if (this.take("coproc")) return this.node("background", start, { children: [yield* this.coprocess()] })
    return yield* this.simple()
  }

  private *coprocess(): Work<Node> {
    const unnamed = yield* this.compound()
    if (unnamed !== undefined) return unnamed
    const start = this.at
    const named = this.peek() === "word" && (yield* this.word("command")) && (yield* this.compound())
    if (named) return named
    this.rewind(start)
    return yield* this.simple()
  }

  private *functionBody(start: number, name: Word): Work<Node> {
    yield* this.newlines()
    const body = this.isBash ? yield* this.compound() : yield* this.nested(this.command())
    return this.node("function", start, { words: [name], children: [body ?? this.unexpected("the function's body")] })
  }

  private *simple(): Work<Node> {
    if (this.hasWord() && this.peek() !== "word" && this.peek() !== "time") this.unexpected()
    const start = this.at
    const assignments: Array<Word> = []
    const words: Array<Word> = []
    const redirects: Array<Redirect> = []
    let place: Place = "command"
    for (;;) {
      if (this.mayRedirect()) yield* this.redirections(redirects)
      if (!this.hasWord()) break
      if (isDue()) yield
      const word: Word = this.plainWord() ?? (yield* this.word(place))
      if (place === "command" && assignment.test(word.text)) assignments.push(word)
      else words.push(word)
      if (place === "command" && words.length > 0) place = declarations.has(word.text) ? "declaration" : "plain"
    }
    const count = assignments.length + words.length + redirects.length
    if (count === 0) this.unexpected("a command")
    if (count > 1 || words[0] === undefined || this.peek() !== "(")
      return this.node("simple", start, { assignments, words, redirects })
    if (!/^[A-Za-z_]\w*$/.test(words[0].text)) {
      if (!this.isBash) this.fail("a function's name may have only letters, digits and _", start)
      this.progress.partsFromSh = true
    }
    const bracket = this.at
    if (!(this.take("(") && this.take(")"))) this.fail('"(" is out of place', bracket)
    return yield* this.functionBody(start, words[0])
  }

  private mayRedirect(): boolean {
    this.peek()
    const next = this.text[this.at] ?? ""
    return next === "<" || next === ">" || next === "&" || next === "{" || (next >= "0" && next <= "9")
  }

  private descriptor(): string {
    this.peek()
    const pattern = descriptor[this.progress.dialect]
    pattern.lastIndex = this.at
    const found = pattern.exec(this.text)?.[0] ?? ""
    if (found.length > 1) this.progress.partsFromSh = true
    return found
  }

  private *redirections(found: Array<Redirect>): Work<void> {
    for (;;) {
      const descriptor = this.descriptor()
      this.at += descriptor.length
      const operator = this.peek()
      if (!/^&?[<>]/.test(operator)) return
      this.take(operator)
      if ((operator.endsWith("&") ? /^\{/ : /./).test(this.descriptor())) this.unexpected("a file name")
      const target =
        operator === "<<" || operator === "<<-" ? yield* this.hereDocument(operator === "<<-") : yield* this.word()
      found.push({ descriptor, operator, target })
    }
  }

  private *compound(): Work<Node | undefined> {
    const opener = this.peek()
    if (!openers.has(opener)) return undefined
    const start = this.at
    const [kind, parts] = yield* this.nested(this.compoundParts(opener, start))
    const redirects: Array<Redirect> = []
    if (this.mayRedirect()) yield* this.redirections(redirects)
    // A keyword may follow a closing one directly, but not a file name.
    if (redirects.length > 0 && this.hasWord()) this.unexpected('";"')
    return this.node(kind, start, { ...parts, redirects })
  }

  private close(opener: string, start: number, closer: string): void {
    if (this.take(closer)) return
    if (this.peek() === "end") this.fail(`this "${opener}" has no "${closer}"`, start)
    this.unexpected(`"${closer}"`)
  }

  private *block(opener: string, start: number, closer?: string): Work<Node> {
    yield* this.newlines()
    if (this.peek() !== "end" && closers.has(this.peek())) this.unexpected("a command")
    const commands = yield* this.sequence(true)
    if (closer !== undefined) this.close(opener, start, closer)
    return commands
  }

  private *compoundParts(opener: string, start: number): Work<readonly [Node["kind"], Partial<Node>]> {
    const arithmetic = yield* this.arithmetic()
    if (arithmetic !== undefined) return ["arithmetic", { words: [arithmetic] }]
    this.take(opener)
    const expect = (closer: string): void => this.close(opener, start, closer)
    const body = (closer?: string): Work<Node> => this.block(opener, start, closer)
    switch (opener) {
      case "(":
        return ["subshell", { children: [yield* body(")")] }]
      case "{":
        return ["group", { children: [yield* body("}")] }]
      case "while":
      case "until":
        return ["while", { children: [yield* body("do"), yield* body("done")] }]
      case "if": {
        const children = [yield* body("then"), yield* body()]
        while (this.take("elif")) children.push(yield* body("then"), yield* body())
        if (this.take("else")) children.push(yield* body())
        expect("fi")
        return ["if", { children }]
      }
      case "case": {
        const words = [yield* this.word()]
        yield* this.newlines()
        expect("in")
        const children = yield* this.arms()
        expect("esac")
        return ["case", { words, children }]
      }
      case "[[": {
        const words: Array<Word> = []
        yield* this.condition(words)
        expect("]]")
        return ["test", { words }]
      }
      default: {
        const words = yield* this.loopHead(opener)
        const hasBraces = this.isBash && this.take("{")
        if (hasBraces) this.progress.partsFromSh = true
        else expect("do")
        return [opener === "for" ? "for" : "select", { words, children: [yield* body(hasBraces ? "}" : "done")] }]
      }
    }
  }

  /** Reads `((…))`. Two brackets that don't close together are two subshells. */
  private *arithmetic(): Work<Word | undefined> {
    if (!this.isBash || this.peek() !== "(" || !this.ahead().startsWith("((")) return undefined
    const start = this.at
    this.progress.partsFromSh = true
    const literals = this.literals.length
    const inner: Array<Node> = []
    this.advance(1)
    yield* this.bracketed("(", ")", inner)
    if (this.ahead().startsWith(")")) {
      this.advance(1)
      return { at: this.base + start, text: this.text.slice(start, this.at), inner }
    }
    this.literals.length = literals
    this.rewind(start)
    return undefined
  }

  private *loopHead(opener: string): Work<ReadonlyArray<Word>> {
    const counting = opener === "for" ? yield* this.arithmetic() : undefined
    const words = [counting ?? (yield* this.word())]
    if (counting !== undefined && !/["'`\\]|\$[({]/.test(counting.text) && counting.text.split(";", 4).length !== 3)
      this.fail('"for ((" needs three parts, with ";" between them', counting.at - this.base)
    if (!this.take(";") && counting === undefined) {
      yield* this.newlines()
      if (this.take("in")) {
        while (this.hasWord()) words.push(yield* this.word())
        this.take(";")
      }
    }
    yield* this.newlines()
    return words
  }

  private *arms(): Work<ReadonlyArray<Node>> {
    const arms: Array<Node> = []
    for (yield* this.newlines(); this.peek() !== "esac" && this.peek() !== "end"; yield* this.newlines()) {
      const start = this.at
      this.take("(")
      const words = [yield* this.word()]
      while (this.take("|")) words.push(yield* this.word())
      if (!this.take(")")) this.unexpected('")"')
      arms.push(this.node("arm", start, { words, children: [yield* this.sequence(true)] }))
      if (!this.take(";;") && !this.take(";&") && !this.take(";;&")) break
    }
    return arms
  }

  /** Reads the inside of `[[ … ]]`. */
  private *condition(words: Array<Word>): Work<void> {
    do {
      do yield* this.newlines()
      while (this.take("!"))
      if (this.take("(")) {
        yield* this.nested(this.condition(words))
        if (!this.take(")")) this.unexpected('")"')
      } else yield* this.comparison(words)
      yield* this.newlines()
    } while (this.take("&&") || this.take("||"))
  }

  private *operand(words: Array<Word>, place?: Place): Work<string> {
    if (this.peek() === "]]") this.unexpected("a word")
    const word: Word = yield* this.word(place)
    words.push(word)
    return word.text.replaceAll("\\\n", "")
  }

  private *comparison(words: Array<Word>): Work<void> {
    if (unaryTest.test(yield* this.operand(words)) || this.take("<") || this.take(">")) yield* this.operand(words)
    else if (!["]]", "&&", "||", ")"].includes(this.peek())) {
      const start = this.at
      const operator = this.hasWord() ? yield* this.operand(words) : ""
      if (!binaryTest.test(operator)) this.fail('an operator such as "==", or "]]", must come here', start)
      yield* this.operand(words, operator === "=~" ? "regex" : operator.endsWith("=") ? "pattern" : "plain")
    }
  }
}
