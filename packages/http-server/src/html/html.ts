/** What can stand in a template. Text is escaped; `null`, `undefined` and `false` leave nothing. */
export type Content = Html | string | number | false | null | undefined | ReadonlyArray<Content>

// Only its type is exported, and the private field can't be imitated: `html` is the one way to make markup.
class Html {
  readonly #markup: string

  constructor(markup: string) {
    this.#markup = markup
  }

  toString(): string {
    return this.#markup
  }
}

export type { Html }

const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
}

const render = (content: Content): string => {
  if (content instanceof Html) return content.toString()
  if (content === null || content === undefined || content === false) return ""
  if (typeof content === "object") return content.map(render).join("")
  return String(content).replace(/[&<>"']/g, (character) => entities[character] ?? "")
}

const unindented = new WeakMap<TemplateStringsArray, ReadonlyArray<string>>()

const literalsOf = (strings: TemplateStringsArray): ReadonlyArray<string> => {
  const known = unindented.get(strings)
  if (known !== undefined) return known
  if (!Object.isFrozen(strings.raw) || !Array.isArray(strings.raw)) throw new TypeError("html is a template tag.")
  const literals = strings.map((literal) => literal.replace(/\n\s+/g, "\n"))
  unindented.set(strings, literals)
  return literals
}

/** Markup whose every value is escaped. Put an attribute's value in quotes. */
export const html = (strings: TemplateStringsArray, ...values: ReadonlyArray<Content>): Html =>
  new Html(literalsOf(strings).reduce((markup, literal, index) => markup + render(values[index - 1]) + literal))
