import type { OperationError } from "@get-installer/core"
import type { Refusal } from "./refusal.js"

/** The HTTP status of each way in which an operation can fail. */
export const statusOf: Readonly<Record<OperationError["code"], number>> = {
  invalid_input: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  throttled: 429,
  wrong_secret: 500,
  catalog_failed: 503,
  store_failed: 503,
}

/** An operation's error, or a refusal, as a refusal. */
export const toRefusal = (error: OperationError | Refusal): Refusal =>
  "status" in error ? error : { status: statusOf[error.code], code: error.code, message: error.message }
