import { type CatalogError, type Installer, InvalidInput, type Resolver, startJobs } from "@get-installer/core"
import { toInvalidInput } from "@get-installer/core/adapter"
import { Access } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import { signInFields } from "../../http/sign-in-methods.js"
import { pathOf } from "../../http/target.js"
import { watchSyncs } from "../../monitoring/syncs.js"
import { currentTally } from "../../monitoring/tally.js"
import { type App, makeApp } from "../app.js"
import { watchPrefix } from "./misplaced.js"
import type { CheckedOptions } from "./options.js"

const textThat = (holds: (text: string) => boolean, expected: string): Schema.Schema<string> =>
  Schema.String.pipe(Schema.filter(holds, { message: () => `Expected ${expected}` }))

const isPrefix = (text: string): boolean => /^(?:\/(?!\.\.?(?:\/|$))[\w.~@-]+)*\/?$/.test(text)
const isBaseUrl = (text: string): boolean => /^https?:\/\/[^\s/?#@]+(?:\/[^\s?#]*)?$/i.test(text) && URL.canParse(text)
const isSignInUrl = (text: string): boolean =>
  /^(?:https?:\/\/|\/(?![/\\]))[!-~]*$/i.test(text) && URL.canParse(text, "http://localhost")

const Authenticate = Schema.declare((given): given is (request: unknown) => unknown => typeof given === "function", {
  message: () => "Expected a function",
})

const Options: Schema.Schema<CheckedOptions> = Schema.Struct({
  prefix: Schema.optional(textThat(isPrefix, "a path like /get, of letters, digits and . _ ~ @ -")),
  admin: Schema.optional(Schema.Boolean),
  api: Schema.optional(Schema.Boolean),
  hooks: Schema.optional(Schema.Boolean),
  jobs: Schema.optional(Schema.Boolean),
  health: Schema.optional(Schema.Boolean),
  metrics: Schema.optional(Schema.Boolean),
  metricsToken: Schema.optional(textThat((text) => /^[!-~]+$/.test(text), "ASCII text with no spaces")),
  publicUrl: Schema.optional(textThat(isBaseUrl, "an address like https://example.com/get")),
  trustedProxies: Schema.optional(Schema.Array(Schema.String).annotations({ title: "an array of strings" })),
  memoryCacheBytes: Schema.optional(Schema.NonNegativeInt),
  passUnknownScripts: Schema.optional(Schema.Boolean),
  authenticate: Schema.optional(Authenticate),
  signInUrl: Schema.optional(textThat(isSignInUrl, "a path like /login, or an http(s) address, in ASCII")),
  ...signInFields,
})

const signInFault = ({ signInUrl, authenticate, prefix, oidc }: CheckedOptions): string | undefined => {
  if (signInUrl === undefined) return undefined
  if (authenticate === undefined) return '"signInUrl" needs "authenticate", or nobody could get in.'
  if (oidc !== undefined)
    return '"signInUrl" turns the sign-in of the admin pages off, and "oidc" with it. Give only one.'
  const isOurs = prefix !== undefined && `${pathOf(signInUrl)}/`.startsWith(`${prefix.replace(/\/$/, "")}/admin/`)
  return isOurs
    ? '"signInUrl" must be a page of your own. Leave it out to use the sign-in of the admin pages.'
    : undefined
}

const requireSecret = (option: string, use: string): Effect.Effect<unknown, CatalogError | InvalidInput, Access> => {
  const message = `"${option}" needs a secret to ${use}. Give the installer a "secret", or leave "${option}" off.`
  return Effect.flatMap(Access, ({ sign }) =>
    Effect.mapError(sign("mounting"), (error) =>
      error._tag === "CatalogError" ? error : new InvalidInput({ field: "secret", message }),
    ),
  )
}

/** Checks an integrator's options, and builds the routes that they ask for. */
export const mountApp = (
  given: object | undefined,
): Effect.Effect<App, CatalogError | InvalidInput, Installer | Resolver | Access | Scope.Scope> =>
  Effect.gen(function* () {
    const decoded = Schema.decodeUnknown(Options, { onExcessProperty: "error" })(given ?? {})
    const options = yield* Effect.mapError(decoded, toInvalidInput)
    const fault = signInFault(options)
    if (fault !== undefined) return yield* new InvalidInput({ field: "signInUrl", message: fault })
    if (options.admin) yield* requireSecret("admin", "sign cookies with")
    if (options.hooks) yield* requireSecret("hooks", "read the webhooks' own")
    const tally = yield* currentTally
    const app = yield* makeApp({ ...options, tally, isMounted: true, isStopping: () => false })
    if (options.jobs ?? options.hooks) {
      // The runner inherits the watch, which must not stay on the integrator's own fiber.
      const start = Scope.extend(startJobs, yield* Effect.scope)
      yield* Effect.scoped(Effect.zipRight(watchSyncs(tally.counters, { log: false }), start))
    }
    return yield* watchPrefix(app, options.prefix?.replace(/\/$/, "") ?? "")
  })
