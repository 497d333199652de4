import type { ApplyRequest, EffectOperations } from "@get-installer/core"
import { AppliedConfig, configText, declarations, decodeCall } from "@get-installer/core/host"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { connections } from "../../http/connections.js"
import { callRemote, refused } from "./call.js"
import { RemoteError } from "./faults.js"
import type { Transport } from "./transport.js"

/** A remote server. */
export interface Connection {
  /** What the `Installer` service has, as far as the token's role and path allow. */
  readonly operations: EffectOperations<RemoteError>
  /** Where it serves scripts. It is the address that was connected to, until an answer has named another. */
  readonly publicUrl: () => string
}

// A file's bytes and a callback can't be sent, so the plan is asked for first.
const applying =
  (send: (body: object) => Effect.Effect<unknown, RemoteError>) =>
  ({ file, tokens = {}, dryRun, prune, onPlan }: ApplyRequest): Effect.Effect<unknown, RemoteError> => {
    const body = { file: configText(file), tokens: Record.filter(tokens, Predicate.isString), dryRun, prune }
    if (onPlan === undefined) return send(body)
    const planned = Effect.tap(send({ ...body, dryRun: true }), (plan) =>
      onPlan(Schema.validateSync(AppliedConfig)(plan)),
    )
    return dryRun ? planned : Effect.zipRight(planned, send(body))
  }

// The compiler can't follow a mapped type through a loop, so the first signature says what the loop does.
function operationsOf(transport: Transport): EffectOperations<RemoteError>
function operationsOf(transport: Transport): object {
  return Record.map(declarations, ({ input: schema }, name) => {
    const send = (input: unknown): Effect.Effect<unknown, RemoteError> => callRemote(transport, name, input)
    return (input: unknown) =>
      Effect.flatMap(Effect.mapError(decodeCall(schema, input), refused), name === "apply" ? applying(send) : send)
  })
}

/**
 * The operations of the server at `url`, such as `https://get.example.com`. Nothing is sent until one is called.
 * Connections honour `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, and end with the scope.
 */
export const connect = (
  url: string,
  token: Redacted.Redacted<string>,
): Effect.Effect<Connection, RemoteError | ConfigError, Scope.Scope> =>
  Effect.gen(function* () {
    if (!/^[!-~]{1,1000}$/.test(Redacted.value(token))) {
      const message = 'That is not an API token. Give the one word, beginning with gi_, that "token create" printed.'
      return yield* new RemoteError({ code: "unauthenticated", message })
    }
    const base = url.replace(/\/+$/, "")
    let publicUrl = base
    const onPublicUrl = (named: string): void => {
      publicUrl = named
    }
    const operations = operationsOf({ url: base, token, dispatcher: yield* connections, onPublicUrl })
    return { operations, publicUrl: () => publicUrl }
  })
