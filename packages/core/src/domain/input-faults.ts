import * as Arr from "effect/Array"
import type * as ParseResult from "effect/ParseResult"
import { ArrayFormatter } from "effect/ParseResult"
import * as SchemaAST from "effect/SchemaAST"
import { InvalidInput } from "./errors.js"
import { didYouMean, nearest } from "./text/nearest.js"

/** One thing that is wrong with an input. */
interface Fault {
  readonly path: ReadonlyArray<PropertyKey>
  readonly issue:
    | ParseResult.Type
    | ParseResult.Missing
    | ParseResult.Unexpected
    | ParseResult.Forbidden
    | ParseResult.Refinement
  /** The object that a field is missing from, or unknown to. */
  readonly within: SchemaAST.AST | undefined
}

const faultsIn = (
  issue: ParseResult.ParseIssue,
  path: Fault["path"] = [],
  within?: SchemaAST.AST,
): ReadonlyArray<Fault> => {
  switch (issue._tag) {
    case "Pointer":
      return faultsIn(issue.issue, path.concat(issue.path), within)
    case "Composite":
      return Arr.ensure(issue.issues).flatMap((inner) => faultsIn(inner, path, issue.ast))
    case "Transformation":
      return faultsIn(issue.issue, path, within)
    case "Refinement":
      // A rule over a whole object may point at one of its fields.
      return issue.kind === "From" || issue.issue._tag === "Pointer"
        ? faultsIn(issue.issue, path, within)
        : [{ path, issue, within }]
    default:
      return [{ path, issue, within }]
  }
}

const fieldsOf = (ast: SchemaAST.AST | undefined, which: "all" | "required" = "all"): ReadonlyArray<string> =>
  ast !== undefined && SchemaAST.isTypeLiteral(ast)
    ? ast.propertySignatures.flatMap(({ name, isOptional }) => (which === "all" || !isOptional ? String(name) : []))
    : []

/** What a Schema takes, in a few words for each of its choices. */
const kindsOf = (ast: SchemaAST.AST): ReadonlyArray<string> => {
  switch (ast._tag) {
    case "Union":
      return ast.types.flatMap(kindsOf)
    case "Refinement":
    case "Transformation":
      return kindsOf(ast.from)
    case "UndefinedKeyword":
      return []
    case "TupleType":
      return ["a list"]
    case "TypeLiteral": {
      const required = fieldsOf(ast, "required")
      return [required.length === 0 ? "an object" : `an object with ${required.join(" and ")}`]
    }
    default:
      return [String(ast)]
  }
}

// A rule's own message ends with the value, which may be a secret.
const ruleOf = (issue: Fault["issue"]): string =>
  ArrayFormatter.formatIssueSync(issue)[0]?.message.replace(/, actual [\s\S]*/, "") ?? "it can't be used"

const unknownField = (name: string, within: SchemaAST.AST | undefined): string => {
  const known = fieldsOf(within)
  return didYouMean(nearest(name, known)) || (known.length === 0 ? "" : ` The fields are ${known.join(", ")}.`)
}

/** Says in a sentence which input is wrong and how, without repeating its value, which may be a secret. */
export const toInvalidInput = (error: ParseResult.ParseError): InvalidInput => {
  // A choice has a fault for each of its members. The member that got furthest is the one that was meant.
  const faults = faultsIn(error.issue)
  const [first] = faults.toSorted((a, b) => b.path.length - a.path.length)
  const field = first?.path.join(".") || undefined
  const name = field === undefined ? "The input" : `"${field}"`
  const refuse = (message: string): InvalidInput => new InvalidInput({ field, message })
  if (first?.issue._tag === "Missing") return refuse(`${name} is required.`)
  if (first?.issue._tag === "Unexpected")
    return refuse(`${name} is unexpected.${unknownField(String(first.path.at(-1)), first.within)}`)
  const here = faults.flatMap(({ path, issue }) => (path.join(".") === (field ?? "") ? [issue] : []))
  const broken = here.find((issue) => issue._tag !== "Type" || issue.message !== undefined)
  if (broken !== undefined) return refuse(`${name} is not valid: ${ruleOf(broken)}.`)
  const kinds = new Set(here.flatMap((issue) => (issue._tag === "Type" ? kindsOf(issue.ast) : [])))
  return refuse(`${name} is not valid: Expected ${[...kinds].join(" or ")}.`)
}
