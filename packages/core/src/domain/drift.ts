import * as Schema from "effect/Schema"

/** A public URL that does not give its live version, or that may soon stop doing so. */
export interface Drift {
  readonly publicPath: string
  readonly url: string
  /** `stale`: another version. `page`: HTML, such as a bot check. `changed`: bytes that were never published. */
  readonly fault: "stale" | "page" | "changed" | "unreachable"
  /**
   * With `unreachable`, when the right script did arrive. `redirect`: not for `curl` without `-L`. `certificate`: not
   * for much longer.
   */
  readonly warning?: "redirect" | "certificate" | undefined
  readonly message: string
}

// A released CLI refuses a `fault` that it doesn't know, so that list can't grow.
export const Drift: Schema.Schema<Drift> = Schema.Struct({
  publicPath: Schema.String,
  url: Schema.String,
  fault: Schema.Literal("stale", "page", "changed", "unreachable"),
  warning: Schema.optional(Schema.Literal("redirect", "certificate")),
  message: Schema.String,
})
