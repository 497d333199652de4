import type { Document, ErrorCode, Node } from "yaml"
import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, visit } from "yaml"
import { InvalidInput } from "../../domain/errors.js"
import type { Work } from "../../domain/turns.js"
import { atLine } from "./place.js"
import { readDocument, SyntaxFault } from "./syntax.js"
import { withoutJsonComments } from "./text.js"

/** A value in the file, and the line of its key or list item. */
export interface Item {
  readonly node: unknown
  readonly line: number
}

// Aliases are followed and never copied. These bound the walk that a few nested ones could still ask for.
const maxSteps = 500_000
const maxMergeDepth = 16

const advice: Partial<Record<ErrorCode, string>> = {
  MULTIPLE_DOCS: "A second document begins here. Keep all mappings in one list.",
  TAB_AS_INDENT: "YAML can't be indented with tabs. Use spaces.",
  TAG_RESOLVE_FAILED: "Tags such as !name are not supported. If the value begins with !, put it in quotes.",
  BAD_DQ_ESCAPE: "This \\ begins no valid escape. Write / or \\\\ instead.",
}

// What comes along when a file is copied from a web page. The parser's message would not name it.
const pastingAdvice = (line = ""): string | undefined => {
  if (line.trimStart().startsWith("```")) return "This is a Markdown fence. Take out the lines that begin with ```."
  return line.includes("\u00A0") ? "This line has a no-break space. Type a plain space in its place." : undefined
}

/** The error for a fault at a line. */
export const refusal = (line: number, field: string | undefined, message: string): InvalidInput =>
  new InvalidInput(atLine(line, field, message))

function* parse(text: string, lines: LineCounter): Work<Document.Parsed | undefined> {
  try {
    return yield* readDocument(withoutJsonComments(text), lines)
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault
    let [line, start] = [1, 0]
    for (let end = text.indexOf("\n"); end >= 0 && end < fault.offset; end = text.indexOf("\n", start)) {
      line++
      start = end + 1
    }
    if (fault.code === "LIMIT") throw refusal(line, undefined, fault.message)
    // What follows a colon in the parser's message is a piece of the file, which may be a token.
    const cause = `This is not valid YAML or JSON. ${fault.message.replace(/(?<=\w): .*/s, "")}.`
    throw refusal(line, undefined, pastingAdvice(text.slice(start).split("\n", 1)[0]) ?? advice[fault.code] ?? cause)
  }
}

/** A YAML or JSON file in which every scalar is the text that was written. Faults are thrown as `InvalidInput`. */
export class ConfigDocument {
  readonly root: Item
  readonly #lines: LineCounter
  readonly #targets = new Map<Alias, Node | undefined>()
  #steps = 0

  static *read(text: string): Work<ConfigDocument> {
    const lines = new LineCounter()
    const document = yield* parse(text, lines)
    yield
    return new ConfigDocument(document, lines, text.includes("&"))
  }

  private constructor(document: Document.Parsed | undefined, lines: LineCounter, mayHaveAnchors: boolean) {
    this.#lines = lines
    const anchors = new Map<string, Node>()
    visit((mayHaveAnchors && document) || null, {
      Node: (_, node) => {
        if (isAlias(node)) this.#targets.set(node, anchors.get(node.source))
        else if (node.anchor !== undefined) anchors.set(node.anchor, node)
      },
    })
    this.root = { node: document?.contents, line: this.#lineOf(document?.contents, 1) }
  }

  #lineOf(node: unknown, otherwise: number): number {
    return isNode(node) && node.range ? this.#lines.linePos(node.range[0]).line : otherwise
  }

  #item(node: unknown, line: number, field: string): Item {
    if (++this.#steps > maxSteps) throw refusal(line, field, "The file, with its YAML aliases expanded, is too large.")
    if (!isAlias(node)) return { node, line }
    const target = this.#targets.get(node)
    if (target !== undefined) return { node: target, line }
    throw refusal(line, field, "A * here refers to a YAML anchor, and none has that name. Put a pattern in quotes.")
  }

  /** The items of a list; undefined for anything else. */
  items({ node, line }: Item, field: string): ReadonlyArray<Item> | undefined {
    return isSeq(node) ? node.items.map((item) => this.#item(item, this.#lineOf(item, line), field)) : undefined
  }

  /** The fields of a map, with those that it merges in through `<<`; undefined for anything else. */
  fields({ node, line }: Item, prefix: string, depth = 0): ReadonlyMap<string, Item> | undefined {
    if (!isMap(node)) return undefined
    const fields = new Map<string, Item>()
    for (const { key, value } of node.items) {
      const at = this.#lineOf(key, line)
      if (!isScalar(key)) throw refusal(at, undefined, "A field's name must be plain text.")
      const name = String(key.value)
      const first = fields.get(name)
      if (first !== undefined) throw refusal(at, prefix + name, `This is also given on line ${first.line}. Keep one.`)
      fields.set(name, this.#item(value, at, prefix + name))
    }
    const merge = fields.get("<<")
    if (merge === undefined) return fields
    fields.delete("<<")
    const field = `${prefix}<<`
    if (depth >= maxMergeDepth) throw refusal(merge.line, field, "Merges go round in a loop, or are nested too deeply.")
    for (const source of this.items(merge, field) ?? [merge]) {
      const merged = this.fields(source, prefix, depth + 1)
      if (merged === undefined)
        throw refusal(merge.line, field, "Give the alias of a set of fields, such as *defaults.")
      for (const [name, item] of merged) if (!fields.has(name)) fields.set(name, item)
    }
    return fields
  }

  /** A scalar's text, or null for an unquoted `null` or `~`; undefined for a list or a map. */
  scalar({ node }: Item): string | null | undefined {
    if (node === null) return ""
    if (!isScalar(node)) return undefined
    const text = String(node.value ?? "")
    return node.type === "PLAIN" && node.tag === undefined && /^(null|Null|NULL|~)$/.test(text) ? null : text
  }
}
