// Compares docs/operations.md with the table of operations, or with --update rewrites it. It reads the built core: roles
// and routes come from the rows, and types and meanings from the declarations that users get.
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
// TypeScript 7 has no API for reading types.
import ts from "@typescript/typescript6"
import { SchemaAST } from "effect"
import { declarations } from "../packages/core/dist/host.js"
import { maintenanceOperations } from "../packages/core/dist/upkeep/operations.js"
import { root } from "./packages.mjs"

const page = join(root, "docs/operations.md")
const entry = join(root, "packages/core/dist/index.d.ts")
const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true, types: ["node"] })
const checker = program.getTypeChecker()

/** @type {<A>(value: A | undefined, what: string) => A} */
const found = (value, what) => {
  if (value === undefined) throw new Error(`${what} is missing from core's types.`)
  return value
}

const core = found(checker.getSymbolAtLocation(found(program.getSourceFile(entry), entry)), entry)
/** @type {(name: string) => ts.Symbol} */
const exported = (name) => checker.getAliasedSymbol(found(checker.tryGetMemberInModuleExports(name, core), name))
const client = checker.getDeclaredTypeOfSymbol(exported("InstallerClient"))

/** @type {(symbol: ts.Symbol) => string} */
const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ")

/** @type {(type: ts.Type) => ReadonlyArray<ts.Type>} */
const membersOf = (type) =>
  (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))

/** @type {(type: ts.Type) => string} */
const typeText = (type) => {
  const names = membersOf(type).map((member) => {
    if (member.flags & ts.TypeFlags.BooleanLiteral) return "boolean"
    const item = checker.isArrayType(member) ? member.getNumberIndexType() : undefined
    if (item !== undefined) return item.isUnion() ? `(${typeText(item)})[]` : `${typeText(item)}[]`
    return checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation).replaceAll("<ArrayBufferLike>", "")
  })
  return [...new Set(names)].toSorted((a, b) => Number(a === "null") - Number(b === "null")).join(" | ")
}

/** @type {(cells: string[]) => string} */
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`

/** @type {string[]} */
const problems = []

/** @type {(name: string, declaration: import("../packages/core/dist/host.js").Declaration) => string} */
const section = (name, { permission, api, input }) => {
  const operation = found(client.getProperty(name), name)
  const [signature] = checker.getTypeOfSymbol(operation).getCallSignatures()
  const members = membersOf(found(signature, name).getTypeParameterAtPosition(0))
  const object = members.find(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
  const alone = members.filter((member) => member !== object).map(typeText)
  const checked = (SchemaAST.isUnion(input.ast) ? input.ast.types : [input.ast]).flatMap(
    SchemaAST.getPropertySignatures,
  )

  const fields = (object?.getProperties() ?? []).map((field) => {
    const rule = checked.find((property) => property.name === field.name)
    if (rule === undefined) problems.push(`${name} takes "${field.name}" by its type, but not by its Schema.`)
    const fallback =
      field.name === "mapping" ? docOf(exported("MappingKey")) : rule?.annotations[SchemaAST.DescriptionAnnotationId]
    const meaning = docOf(field) || String(fallback ?? "")
    if (meaning === "") problems.push(`"${field.name}" of ${name} needs a sentence of TSDoc.`)
    return { name: field.name, type: typeText(checker.getTypeOfSymbol(field)), isRequired: !rule?.isOptional, meaning }
  })
  for (const { name: key } of checked) {
    if (!fields.some((field) => field.name === key))
      problems.push(`${name} takes "${String(key)}" by its Schema, but not by its type.`)
  }

  const key = /:(\w+)/.exec(api?.route ?? "")?.[1] ?? "mapping"
  const what = key === "mapping" ? "mapping's public path or id" : key
  const table = fields
    .toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired))
    .map((field) => row([`\`${field.name}\``, `\`${field.type}\``, field.isRequired ? "yes" : "no", field.meaning]))
  return [
    `## ${name}`,
    docOf(operation),
    [
      `- Role: \`${permission.role}\`${permission.reach === "server" ? ", with no path limit" : ""}`,
      `- Route: ${api ? `\`${api.route.replace(" ", " /api/v1")}\`` : "none, since it needs the catalog at hand"}`,
      `- Input: ${
        [alone.length > 0 && `the ${what}`, table.length > 0 && "an object with these fields"]
          .filter(Boolean)
          .join(", or ") || "none"
      }`,
    ].join("\n"),
    ...(table.length > 0 ? [["| Field | Type | Required | Meaning |", "|---|---|---|---|", ...table].join("\n")] : []),
  ].join("\n\n")
}

const operations = Object.entries({ ...declarations, ...maintenanceOperations })
const text = `${[
  "# Operations",
  "<!-- Written by `npm run docs:update`, from the operations' rows and the TSDoc of their inputs. -->",
  "Each operation is a method of the [SDK](sdk.md)'s installer, and takes one input. An unknown field is an error. A role\n" +
    "includes those below it: `viewer`, `publisher`, `admin`. The [JSON API](api.md) spells a few inputs differently, and its\n" +
    "OpenAPI document has those forms and every result.",
  operations.map(([name]) => `[\`${name}\`](#${name.toLowerCase()})`).join(",\n"),
  ...operations.map(([name, declaration]) => section(name, declaration)),
].join("\n\n")}\n`

if (process.argv.includes("--update")) writeFileSync(page, text)
else if (!existsSync(page) || readFileSync(page, "utf8") !== text)
  problems.push('docs/operations.md is out of date. Run "npm run docs:update".')

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exit(1)
console.log(`docs/operations.md has the ${operations.length} operations.`)
