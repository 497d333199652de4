import * as Cause from "effect/Cause"
import * as Option from "effect/Option"
import type { OperationError } from "../../records/operation.js"

/** Why a call was rejected. More codes may be added. */
export type ErrorCode = OperationError["code"] | "aborted" | "closed" | "unexpected"

/** What every promise of the SDK is rejected with. */
export class InstallerError extends Error {
  /** For programs: it stays the same between releases, which the message may not. */
  readonly code: ErrorCode
  /** The input or setting to correct, where it is one. */
  readonly field: string | undefined

  constructor(code: ErrorCode, message: string, options: { field?: string | undefined; cause?: unknown } = {}) {
    super(message, options)
    // The name by which `fetch` and Node's own functions report an abort.
    this.name = code === "aborted" ? "AbortError" : "InstallerError"
    this.code = code
    this.field = options.field
  }
}

/** The error for a caller who knows nothing of Effect. */
export const toInstallerError = (cause: Cause.Cause<OperationError>): InstallerError => {
  const failure = Option.getOrUndefined(Cause.failureOption(cause))
  if (failure === undefined) {
    const defect = Cause.squash(cause)
    return new InstallerError("unexpected", `An unexpected fault, please report it: ${defect}`, { cause: defect })
  }
  const field = "field" in failure ? failure.field : undefined
  return new InstallerError(failure.code, failure.message, {
    field,
    ...(failure.cause ? { cause: failure.cause } : {}),
  })
}
