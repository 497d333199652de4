import * as Schema from "effect/Schema"

/** The body of every error. */
export interface ErrorBody {
  readonly error: { readonly code: string; readonly message: string; readonly field?: string | undefined }
}

export const ErrorBody: Schema.Schema<ErrorBody> = Schema.Struct({
  error: Schema.Struct({
    code: Schema.String.annotations({ description: "Stable, for programs." }),
    message: Schema.String.annotations({ description: "The cause and what to do, for a person." }),
    field: Schema.optional(Schema.String.annotations({ description: "The input to correct." })),
  }),
})
