import * as HttpApiClient from "@effect/platform/HttpApiClient"
import type { MappingKey } from "@get-installer/core"
import { configText, type EffectOperations, progressListener, toInvalidInput } from "@get-installer/core/internal"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { api } from "../description/api.js"
import { inQuery } from "../description/parameters.js"
import { connections } from "./connections.js"
import { RemoteError, shapeFault } from "./faults.js"
import { allPages } from "./pages.js"
import { makeHttpClient } from "./transport.js"

/** A remote server. */
export interface Connection {
  readonly operations: EffectOperations<RemoteError>
  /** Where it serves scripts. It is the address that was connected to, until an answer has named another. */
  readonly publicUrl: () => string
}

// Text goes in the query, since proxies decode %2F in a path, resolve ".." and merge slashes.
const atMapping = <Query extends object>(key: MappingKey, query?: Query) =>
  typeof key === "number"
    ? { path: { mapping: String(key) }, urlParams: { ...query } }
    : { path: { mapping: inQuery }, urlParams: { ...query, path: key } }

const atName = (name: string) => ({ path: { key: inQuery }, urlParams: { name } })

/** The operations of the server at `url`, which has no final `/`. Nothing is sent until one is called. */
export const connect = (
  url: string,
  token: Redacted.Redacted<string>,
): Effect.Effect<Connection, RemoteError | ConfigError, Scope.Scope> =>
  Effect.gen(function* () {
    if (!/^[!-~]{1,1000}$/.test(Redacted.value(token))) {
      const message = 'That is not an API token. Give the one word, beginning with gi_, that "token create" printed.'
      return yield* new RemoteError({ code: "unauthenticated", message })
    }
    let publicUrl = url
    const onPublicUrl = (named: string): void => {
      publicUrl = named
    }
    const { config, mappings, versions, webhooks, downloads, accounts, tokens, server } = yield* HttpApiClient.makeWith(
      api,
      {
        httpClient: makeHttpClient({ url, token, dispatcher: yield* connections, onPublicUrl }),
        transformResponse: Effect.mapError(() => shapeFault(url)),
      },
    )

    const call = <A, E>(request: Effect.Effect<A, E>): Effect.Effect<A, RemoteError> =>
      Effect.mapError(request, (error) => {
        if (error instanceof RemoteError) return error
        if (!ParseResult.isParseError(error)) return shapeFault(url)
        const { code, message, field } = toInvalidInput(error)
        return new RemoteError({ code, message, field })
      })

    // The server reports no steps, but a terminal can show that it is at work.
    const callSyncing = <A, E>(request: Effect.Effect<A, E>, syncs = true): Effect.Effect<A, RemoteError> =>
      Effect.flatMap(progressListener, (tell) => {
        if (syncs) tell({ kind: "reading", repositoryUrl: `on ${url}` })
        return call(request)
      })

    const operations: EffectOperations<RemoteError> = {
      add: (payload) => callSyncing(mappings.add({ payload }), payload.sync ?? true),
      edit: ({ mapping, ...payload }) =>
        callSyncing(mappings.edit({ ...atMapping(mapping), payload }), payload.sync ?? false),
      remove: (mapping) => call(mappings.remove(atMapping(mapping))),
      show: (mapping) => call(mappings.show(atMapping(mapping))),
      list: (query = {}) => call(allPages(query, (urlParams) => mappings.list({ urlParams }))),
      script: (key) =>
        call(
          mappings.script(typeof key === "object" ? atMapping(key.mapping, { version: key.version }) : atMapping(key)),
        ),
      sync: (mapping) => callSyncing(mappings.sync(atMapping(mapping))),
      syncAll: (payload = {}) => callSyncing(Effect.map(mappings.syncAll({ payload }), ({ items }) => items)),
      runs: ({ mapping, ...query }) => call(allPages(query, (page) => mappings.runs(atMapping(mapping, page)))),
      webhook: (mapping) => call(webhooks.show(atMapping(mapping))),
      rotateWebhook: (mapping) => call(webhooks.rotate(atMapping(mapping))),
      removeWebhook: (mapping) => call(webhooks.remove(atMapping(mapping))),
      deliveries: ({ mapping, ...query }) =>
        call(allPages(query, (page) => webhooks.deliveries(atMapping(mapping, page)))),
      history: ({ mapping, ...query }) => call(allPages(query, (page) => versions.history(atMapping(mapping, page)))),
      diff: ({ mapping, ...query }) => call(versions.diff(atMapping(mapping, query))),
      rollback: ({ mapping, ...payload }) => call(versions.rollback({ ...atMapping(mapping), payload })),
      promote: ({ mapping, ...payload }) => call(versions.promote({ ...atMapping(mapping), payload })),
      reject: ({ mapping, ...payload }) => call(versions.reject({ ...atMapping(mapping), payload })),
      preview: ({ mapping, ...payload }) => call(versions.preview({ ...atMapping(mapping), payload })),
      revoke: ({ mapping, ...payload }) => call(versions.revoke({ ...atMapping(mapping), payload })),
      prune: (payload = {}) => call(server.prune({ payload })),
      stats: ({ mapping, ids, days } = {}) =>
        call(
          mapping === undefined
            ? downloads.all({ urlParams: { ids, days } })
            : downloads.one(atMapping(mapping, { days })),
        ),
      apply: ({ file, tokens = {}, dryRun, prune, onPlan }) => {
        const payload = { file: configText(file), tokens: Record.filter(tokens, Predicate.isString), dryRun, prune }
        if (onPlan === undefined) return callSyncing(config.apply({ payload }), !dryRun)
        const planned = Effect.tap(call(config.apply({ payload: { ...payload, dryRun: true } })), onPlan)
        return dryRun ? planned : Effect.zipRight(planned, callSyncing(config.apply({ payload })))
      },
      export: () => call(config.export()),
      identity: () => call(server.identity()),
      createAccount: (payload) => call(accounts.create({ payload })),
      editAccount: ({ username, ...payload }) => call(accounts.edit({ ...atName(username), payload })),
      removeAccount: (username) => call(accounts.remove(atName(username))),
      listAccounts: (query = {}) => call(allPages(query, (urlParams) => accounts.list({ urlParams }))),
      createToken: (payload) => call(tokens.create({ payload })),
      revokeToken: (name) => call(tokens.revoke(atName(name))),
      listTokens: (query = {}) => call(allPages(query, (urlParams) => tokens.list({ urlParams }))),
      verify: (payload = {}) => call(server.verify({ payload })),
      audit: (query = {}) => call(allPages(query, (urlParams) => server.audit({ urlParams }))),
    }
    return { operations, publicUrl: () => publicUrl }
  })
