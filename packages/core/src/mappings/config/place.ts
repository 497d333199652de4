import * as Effect from "effect/Effect"
import { Conflict, Forbidden, InvalidInput } from "../../domain/errors.js"
import type { OperationError } from "../../records/operation.js"

/** Where an entry is in its file. */
export interface Place {
  /** Such as `mappings[2]`. */
  readonly name: string
  readonly line: number
  /** The line of each field that the entry has. */
  readonly lines: ReadonlyMap<string, number>
}

/** What an error is made from. */
interface Fault {
  readonly field: string | undefined
  readonly message: string
}

/** A fault at a line of the file. */
export const atLine = (line: number, field: string | undefined, message: string): Fault => ({
  field,
  message: `Line ${line}${field === undefined ? "" : `, ${field}`}: ${message}`,
})

/** A fault in an entry's field. If the entry leaves that field out, it is at the entry's first line. */
export const atField = ({ name, line, lines }: Place, field: string, message: string): Fault =>
  atLine(lines.get(field) ?? line, `${name}.${field}`, message)

/** Gives line and field to the errors of some work on one entry. */
export const located = <A, R>(
  place: Place,
  work: Effect.Effect<A, OperationError, R>,
): Effect.Effect<A, OperationError, R> => {
  const moved = ({ field = "publicPath", message }: Pick<InvalidInput, "field" | "message">): Fault =>
    atField(place, field === "accessToken" ? "accessTokenEnv" : field, message)
  return Effect.catchTags(work, {
    InvalidInput: (error) => new InvalidInput(moved(error)),
    Conflict: (error) => new Conflict(moved(error)),
    Forbidden: (error) => new Forbidden(moved(error)),
  })
}
