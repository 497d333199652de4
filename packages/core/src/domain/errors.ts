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

/** The caller has not proved who they are. */
export class Unauthenticated extends Data.TaggedError("Unauthenticated")<{ readonly message: string }> {
  readonly code = "unauthenticated"
}

/** The caller is known, and may not do this. */
export class Forbidden extends Data.TaggedError("Forbidden")<{
  readonly message: string
  readonly field?: string | undefined
}> {
  readonly code = "forbidden"
}

/** There were too many attempts. One after `retryAfterSeconds` may go through. */
export class Throttled extends Data.TaggedError("Throttled")<{
  readonly message: string
  readonly retryAfterSeconds: number
}> {
  readonly code = "throttled"
}
