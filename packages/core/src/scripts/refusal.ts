import * as Data from "effect/Data"

/** A file can't be published as a script. */
export class ScriptRefused extends Data.TaggedError("ScriptRefused")<{
  readonly code:
    | "not_a_script"
    | "bad_encoding"
    | "script_too_large"
    | "syntax_error"
    | "unguardable"
    | "bad_signature_file"
  readonly message: string
}> {}
