import * as Data from "effect/Data"

/** Something that the caller gave can't be used. `field` names the input to correct. */
export class InvalidInput extends Data.TaggedError("InvalidInput")<{
  readonly message: string
  readonly field?: string | undefined
}> {
  readonly code = "invalid_input"
}

/** What the caller named does not exist. */
export class NotFound extends Data.TaggedError("NotFound")<{ readonly message: string }> {
  readonly code = "not_found"
}

/** The request is well formed, and clashes with what is stored. */
export class Conflict extends Data.TaggedError("Conflict")<{
  readonly message: string
  readonly field?: string | undefined
}> {
  readonly code = "conflict"
}
