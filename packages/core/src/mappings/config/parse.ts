import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../../domain/errors.js"
import { maxAliases } from "../../domain/paths/alias.js"
import { uploadSource } from "../../domain/repositories/upload.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import { parseYesOrNo } from "../../domain/text/yes-or-no.js"
import type { Work } from "../../domain/turns.js"
import { ConfigDocument, type Item, refusal } from "./document.js"
import { ConfigEntry, entryFields, type FieldKind, fieldKinds } from "./entry.js"
import type { Place } from "./place.js"

/** An entry, and where it was written. */
export interface Listed {
  readonly entry: ConfigEntry
  readonly place: Place
}

const readText = (document: ConfigDocument, item: Item, field: string, nullable = false): string | null => {
  const refuse = (message: string): InvalidInput => refusal(item.line, field, message)
  const text = document.scalar(item)
  if (text === undefined) throw refuse("Give one value, not a list or a set of fields. Put { and [ in quotes.")
  if (text === null ? !nullable : text.trim() === "") {
    throw refuse(`This has no value. Give one${nullable ? ", or write null" : ""}.`)
  }
  if (text?.includes("\uFFFD")) throw refuse("This is not valid UTF-8. Save the file as UTF-8.")
  return text
}

const readValue = (document: ConfigDocument, item: Item, field: string, kind: FieldKind): unknown => {
  if (kind === "list") {
    const items = document.items(item, field)
    if (items === undefined) throw refusal(item.line, field, "Give a list, such as [tool] or [].")
    if (items.length > maxAliases) throw refusal(item.line, field, `Give at most ${maxAliases}.`)
    return items.map((member) => readText(document, member, field))
  }
  if (kind !== "flag") return readText(document, item, field, kind === "nullable")
  const isOn = parseYesOrNo(document.scalar(item)?.trim() ?? "")
  if (isOn === undefined) throw refusal(item.line, field, "Give true or false.")
  return isOn
}

// The words of the CLI's flags and of other tools, which no spelling check would lead to the right field.
const otherNames: Readonly<Record<string, RegExp>> = {
  gitRef: /^(branch|tag|ref|commit|rev(ision)?|version)$/,
  repositoryUrl: /^(repo(sitory)?(url)?|url|git|source)$/,
  repositoryFilePath: /^(file(path|name)?|script)$/,
  publicPath: /^(path|name)$/,
  every: /^(schedule|interval)$/,
  active: /^enabled$/,
  until: /^expires$/,
  username: /^user$/,
}

const fieldsLike = (name: string): ReadonlyArray<string> => {
  const word = name.toLowerCase().replace(/[-_]/g, "")
  const meant = Object.keys(otherNames).filter((field) => otherNames[field]?.test(word))
  return meant.length > 0 ? meant : nearest(name, Object.keys(entryFields))
}

const unknownField = (name: string): string =>
  /^(access_?)?token$|^password$/i.test(name)
    ? "A token can't be written in the file. Put it in an environment variable, and give that name as accessTokenEnv."
    : `There is no such field.${didYouMean(fieldsLike(name.slice(0, 100)))}`

const toEntry = Schema.decodeUnknownSync(ConfigEntry)

const readEntry = (document: ConfigDocument, item: Item, name: string): Listed => {
  const fields = document.fields(item, `${name}.`)
  if (fields === undefined) throw refusal(item.line, name, "Give a set of fields, with publicPath and repositoryUrl.")
  const values: Record<string, unknown> = {}
  const lines = new Map<string, number>()
  const flag = fields.get("upload")
  const upload = flag !== undefined && readValue(document, flag, `${name}.upload`, "flag") === true
  for (const [key, value] of fields) {
    const kind = fieldKinds.get(key)
    if (kind === undefined) throw refusal(value.line, `${name}.${key}`, unknownField(key))
    // `list --json` prints the source of an upload as empty texts.
    const isBlank = upload && Object.hasOwn(uploadSource, key) && document.scalar(value) === ""
    if (kind !== "ignored" && !isBlank) values[key] = readValue(document, value, `${name}.${key}`, kind)
    lines.set(key, value.line)
  }
  const missing = ["publicPath", ...(upload ? [] : ["repositoryUrl"])].find((key) => !fields.has(key))
  if (missing !== undefined) throw refusal(item.line, `${name}.${missing}`, "This field is required.")
  return { entry: toEntry({ repositoryUrl: "", ...values }), place: { name, line: item.line, lines } }
}

const findEntries = (document: ConfigDocument): ReadonlyArray<Item> => {
  const { root } = document
  const fields = document.fields(root, "")
  for (const [key, { line }] of fields ?? []) {
    if (key === "mappings" || key === "$schema" || key.startsWith("x-")) continue
    throw refusal(line, key, 'The top level takes "mappings", and names that begin with x-.')
  }
  // What `list --json` prints is the list alone.
  const list = fields?.get("mappings") ?? root
  const items = document.items(list, "mappings")
  if (items !== undefined) return items
  throw refusal(list.line, "mappings", 'The file needs a list of mappings. For none, write "mappings: []".')
}

/** Reads the entries of a YAML or JSON file. */
export function* parseConfig(text: string): Work<Either.Either<ReadonlyArray<Listed>, InvalidInput>> {
  try {
    const document = yield* ConfigDocument.read(text)
    const listed: Array<Listed> = []
    for (const item of findEntries(document)) {
      listed.push(readEntry(document, item, `mappings[${listed.length}]`))
      yield
    }
    return Either.right(listed)
  } catch (error) {
    if (error instanceof InvalidInput) return Either.left(error)
    throw error
  }
}
