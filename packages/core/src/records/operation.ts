import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import type * as Schema from "effect/Schema"
import { admit, type Permission } from "../domain/callers/actor.js"
import type { Conflict, Forbidden, InvalidInput, NotFound, Throttled, Unauthenticated } from "../domain/errors.js"
import { decodeCall } from "../domain/input.js"
import { takingTurns } from "../domain/turns.js"
import type { CatalogError } from "../ports/catalog.js"
import type { StoreError } from "../ports/script-store.js"
import type { SecretError } from "./secrets/cipher.js"

/** Every way in which an operation can fail. Each has a stable `code` and a `message` for a person. */
export type OperationError =
  InvalidInput | NotFound | Conflict | Unauthenticated | Forbidden | Throttled | SecretError | CatalogError | StoreError

/** Where the API offers an operation, and what its document says of it. */
export interface ApiEntry {
  /** Its `operationId`, which never changes. */
  readonly id: `${string}.${string}`
  /** `:name` stands for that field of the input, or for all of an input that is no object. */
  readonly route: `${"GET" | "POST" | "PATCH" | "DELETE"} /${string}`
  readonly summary: string
  readonly description: string
  /** Default: the fields of the input that are not in the route. */
  readonly body?: Schema.Schema.AnyNoContext
}

/** All that is known of an operation, but for its work. */
export interface Declaration {
  readonly permission: Permission
  readonly input: Schema.Schema.AnyNoContext
  /** What it may write in the audit log. */
  readonly audits?: ReadonlyArray<`${string}.${string}`>
  /** Without these two, only code that has the catalog at hand can call it. */
  readonly api?: ApiEntry
  readonly output?: Schema.Schema.AnyNoContext
}

interface Row<Input, Output, R> extends Declaration {
  readonly input: Schema.Schema<Input>
  readonly output?: Schema.Schema.AnyNoContext & { readonly Type: Output }
  readonly run: (input: Input) => Effect.Effect<Output, OperationError, R>
}

/** A row for each of some signatures, whose work needs no more than `R`. One that does not fit does not compile. */
export type OperationTable<Signatures, R> = {
  readonly [Name in keyof Signatures]: Signatures[Name] extends (input: infer Input) => infer Output
    ? Row<unknown extends Input ? object : Exclude<Input, undefined>, Output, R>
    : never
}

/** Some signatures as Effects that fail with `E`. */
export type AsEffects<Signatures, E = OperationError> = {
  readonly [Name in keyof Signatures]: Signatures[Name] extends (...input: infer Input) => infer Output
    ? (...input: Input) => Effect.Effect<Output, E>
    : never
}

/** Any operation. It is a method's type, which every operation fits: each checks its own input. */
export type AnyOperation<E = OperationError, R = never> = {
  call(input?: unknown): Effect.Effect<unknown, E, R>
}["call"]

/**
 * Gives a way to run work on some of the services that are here now. Only those that are picked are kept, since all of
 * the context would override a caller's own scope and span.
 */
export const capture = <Needs>(
  pick: (all: Context.Context<Needs>) => Context.Context<Needs>,
): Effect.Effect<<A, E, R>(work: Effect.Effect<A, E, R>) => Effect.Effect<A, E, Exclude<R, Needs>>, never, Needs> =>
  Effect.contextWith((all: Context.Context<Needs>) => Effect.provide(pick(all)))

// The compiler can't follow a mapped type through a loop, so each first signature says what the loop does.

/** A table's work as a service, over what it needs. */
export function implement<Signatures, Needs>(
  table: OperationTable<Signatures, Needs>,
  pick: (all: Context.Context<Needs>) => Context.Context<Needs>,
): Effect.Effect<AsEffects<Signatures>, never, Needs>
export function implement<Needs>(
  table: Readonly<Record<string, { readonly run: AnyOperation<OperationError, Needs> }>>,
  pick: (all: Context.Context<Needs>) => Context.Context<Needs>,
): Effect.Effect<object, never, Needs> {
  return Effect.map(capture(pick), (provide) =>
    Record.map(
      table,
      ({ run }) =>
        (input: unknown = {}) =>
          provide(Effect.suspend(() => run(input))),
    ),
  )
}

/**
 * The one gate: it opens a span, admits the caller, checks the input and has the work take turns with requests. It stands
 * outside a service, so that one which an integrator has wrapped or replaced is behind it too.
 */
export function gated<Service>(table: { readonly [Name in keyof Service]: Declaration }, service: Service): Service
export function gated(
  table: Readonly<Record<string, Declaration>>,
  service: Readonly<Record<string, AnyOperation>>,
): object {
  return Record.map(
    table,
    ({ permission, input }, name) =>
      (given: unknown) =>
        admit(permission).pipe(
          Effect.zipRight(decodeCall(input, given)),
          Effect.flatMap((checked) => service[name]?.(checked) ?? Effect.dieMessage(`The service has no "${name}".`)),
          Effect.withSpan(name, { captureStackTrace: false }),
          takingTurns,
        ),
  )
}
