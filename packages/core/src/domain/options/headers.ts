const maxValueLength = 1000

const listOf = (item: string): RegExp => new RegExp(`^(?:${item})(?: *, *(?:${item}))*$`, "i")

type Form = readonly [pattern: RegExp, example: string]

const directives: Form = [
  listOf(
    "(?:max-age|s-maxage|stale-while-revalidate|stale-if-error)=\\d{1,9}|" +
      "public|private|no-cache|no-store|no-transform|must-revalidate|proxy-revalidate|immutable",
  ),
  "directives such as public, max-age=300",
]
const tags: Form = [/^[ -~]+$/, "plain ASCII text"]
const names: Form = [listOf("[a-z\\d*_-]+"), "a list of header names"]

// No Access-Control-Allow-Credentials: it would let another site read a private script with its visitor's sign-in.
const allowed: Readonly<Record<string, Form>> = {
  "Cache-Control": directives,
  "CDN-Cache-Control": directives,
  "Surrogate-Control": directives,
  "Cache-Tag": tags,
  "Surrogate-Key": tags,
  "Access-Control-Allow-Origin": [
    /^(?:\*|https?:\/\/(?:[a-z\d.-]+|\[[\da-f:]+\])(?::\d{1,5})?)$/,
    "* or one origin in lower case, such as https://tool.dev, with no final slash",
  ],
  "Access-Control-Allow-Headers": names,
  "Access-Control-Allow-Methods": [listOf("GET|HEAD|OPTIONS|\\*"), "among GET, HEAD and OPTIONS"],
  "Access-Control-Expose-Headers": names,
  "Access-Control-Max-Age": [/^\d{1,9}$/, "a number of seconds"],
}

const split = (line: string): readonly [name: string, value: string] => {
  const colon = line.indexOf(":")
  return [line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim()]
}

const parseHeader = (line: string): string | { readonly fault: string } => {
  if (!line.includes(":")) return { fault: "Write a header as Name: value, such as Cache-Control: max-age=300." }
  const [typed, value] = split(line)
  const known = Object.entries(allowed).find(([name]) => name.toLowerCase() === typed)
  if (known === undefined) {
    const which = /^[\w-]{1,60}$/.test(typed) ? `The header ${typed}` : "That header"
    return { fault: `${which} can't be set. Only those for caching and CORS can: ${Object.keys(allowed).join(", ")}.` }
  }
  const [name, [pattern, example]] = known
  if (value.length > maxValueLength) return { fault: `${name} can have at most ${maxValueLength} characters.` }
  return pattern.test(value) ? `${name}: ${value}` : { fault: `The value of ${name} must be ${example}.` }
}

/** The headers in a text, one on each line, in their stored form; or why one can't be set. */
export const parseHeaders = (text: string): ReadonlyArray<string> | { readonly fault: string } => {
  const parsed = text.split("\n").flatMap((line) => (line.trim() === "" ? [] : parseHeader(line)))
  return parsed.find((one) => typeof one !== "string") ?? parsed.filter((one) => typeof one === "string")
}

/** Why some headers can't all be set, if one is there twice. */
export const repeatedHeader = (headers: ReadonlyArray<string>): string | undefined => {
  const twice = Object.keys(allowed).find((name) => headers.filter((line) => line.startsWith(`${name}:`)).length > 1)
  return twice && `${twice} is given twice. Give it once.`
}

/** Whether a header is for CORS, and so not for caching. */
export const isCors = (header: string): boolean => /^access-control-/i.test(header)

/** Stored headers by their lower-case names. They are checked again, since a backup may have been written by anyone. */
export const headersByName = (headers: ReadonlyArray<string>): Readonly<Record<string, string>> =>
  Object.fromEntries(headers.filter((line) => parseHeader(line) === line).map(split))
