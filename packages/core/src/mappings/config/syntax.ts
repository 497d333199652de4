import { Composer, CST, type Document, type ErrorCode, Lexer, type LineCounter, Parser } from "yaml"
import { isDue, type Work } from "../../domain/turns.js"
import { forThisHeap } from "./heap.js"

/** Why a text is not read, and where. It is thrown. */
export class SyntaxFault extends Error {
  readonly offset: number
  readonly code: ErrorCode | "LIMIT"

  constructor(offset: number, code: SyntaxFault["code"], message: string) {
    super(message)
    this.offset = offset
    this.code = code
  }
}

const maxDepth = 32
const maxTokenLength = 64 * 1024
// The parser's memory goes by tokens and not by bytes: up to 350 bytes for each, as `weightOf` counts them.
const maxTokens = forThisHeap(400_000)

const tooDeep = (offset: number): SyntaxFault =>
  new SyntaxFault(offset, "LIMIT", `The file is nested too deeply. The limit is ${maxDepth} levels.`)

const tooLarge = (offset: number): SyntaxFault =>
  new SyntaxFault(
    offset,
    "LIMIT",
    `The file is too large: it has over ${maxTokens} tokens. Split it, use patterns, or give Node a larger heap.`,
  )

const isMarker = (lexeme: string): boolean =>
  lexeme === CST.SCALAR || lexeme === CST.DOCUMENT || lexeme === CST.FLOW_END

const isSimplyQuoted = (lexeme: string): boolean => /^"[^"'\\\n]*"$/.test(lexeme)

// The parser builds a value in double quotes a character at a time, at 32 bytes for each. Most can do without.
const withCheaperQuotes = (lexeme: string): string => (isSimplyQuoted(lexeme) ? `'${lexeme.slice(1, -1)}'` : lexeme)

const isBlank = (lexeme: string): boolean =>
  lexeme === "\n" || lexeme === " " || (lexeme.length > 0 && lexeme.trim() === "" && !lexeme.includes("\n"))

const weightOf = (lexeme: string): number => {
  if (isBlank(lexeme)) return 1 / 4
  if (lexeme.length === 1) return "-?[{".includes(lexeme) ? 3 : lexeme === "," ? 2 : 1
  const isBuiltInPieces = lexeme.startsWith('"') ? !isSimplyQuoted(lexeme) : lexeme.includes("\n")
  return 1 + (isBuiltInPieces ? lexeme.length / 8 : 0)
}

/** Gives a way to follow how deep the brackets and indents go. It may count too few, so the parser counts again. */
const depthGauge = (): ((lexeme: string, offset: number) => number) => {
  const indents: Array<number> = []
  let [brackets, lineStart, mayOpenBlock] = [0, 0, true]
  return (lexeme, offset) => {
    if (!isBlank(lexeme) && !lexeme.startsWith("#")) {
      if (mayOpenBlock && brackets === 0) {
        while ((indents.at(-1) ?? -1) >= offset - lineStart) indents.pop()
        indents.push(offset - lineStart)
      }
      mayOpenBlock = lexeme === "-" || lexeme === "?"
      if (lexeme === "[" || lexeme === "{") brackets++
      else if (lexeme === "]" || lexeme === "}") brackets--
    }
    if (lexeme.endsWith("\n")) [lineStart, mayOpenBlock] = [offset + lexeme.length, true]
    // The last indent may be a value's.
    return brackets + indents.length - 1
  }
}

/** The lexer alone keeps nothing and is quick, so what it can see is refused before anything is built. */
function* checkLimits(text: string): Work<void> {
  const depthAfter = depthGauge()
  let [offset, tokens] = [0, 0]
  for (const lexeme of new Lexer().lex(text)) {
    if (isMarker(lexeme)) continue
    if (lexeme.length > maxTokenLength)
      throw new SyntaxFault(offset, "LIMIT", "This value or comment is longer than 64 KiB.")
    if (depthAfter(lexeme, offset) > maxDepth) throw tooDeep(offset)
    tokens += weightOf(lexeme)
    if (tokens > maxTokens) throw tooLarge(offset)
    offset += lexeme.length
    if (isDue()) yield
  }
}

/** The parser's tokens, with undefined wherever the reading may pause. */
function* tokensOf(text: string, lines: LineCounter): Generator<CST.Token | undefined> {
  const parser = new Parser(lines.addNewLine)
  lines.addNewLine(0)
  let isPlain = false
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(isPlain ? lexeme : withCheaperQuotes(lexeme))
    isPlain = lexeme === CST.SCALAR
    if (parser.stack.length > maxDepth && parser.stack.filter(CST.isCollection).length > maxDepth)
      throw tooDeep(parser.offset)
    if (isDue()) yield
  }
  yield* parser.end()
}

type Source = number | ReadonlyArray<number> | { readonly offset: number }

const offsetOf = (source: Source): number =>
  typeof source === "number" ? source : "offset" in source ? source.offset : (source[0] ?? 0)

/** The one document in a text, with every scalar as it was written. It stops at the first fault. */
export function* readDocument(text: string, lines: LineCounter): Work<Document.Parsed | undefined> {
  yield* checkLimits(text)
  let first: SyntaxFault | undefined
  // The composer would keep an Error for each fault, and a file can have one for each byte.
  const onError = (source: Source, code: ErrorCode, message: string, isWarning?: boolean): void => {
    if (isWarning && code !== "TAG_RESOLVE_FAILED") return
    first ??= new SyntaxFault(offsetOf(source), code, message)
    throw first
  }
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false })
  Object.assign(composer, { onError })
  let hasDocument = false
  for (const token of tokensOf(text, lines)) {
    yield
    if (token === undefined) continue
    if (token.type === "error") onError(token, "UNEXPECTED_TOKEN", token.message)
    if (token.type === "document" && hasDocument) onError(token, "MULTIPLE_DOCS", "")
    if (token.type === "doc-end" && !hasDocument) onError(token, "UNEXPECTED_TOKEN", "Nothing comes before ...")
    hasDocument ||= token.type === "document"
    Array.from(composer.next(token))
  }
  const [document] = composer.end(true, text.length)
  return document
}
