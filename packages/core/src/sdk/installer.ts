import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Account } from "../access/accounts/account.js"
import type { AccountEdit, NewAccount } from "../access/accounts/manage.js"
import type { NewToken } from "../access/tokens/manage.js"
import type { RemovedWebhook } from "../automation/webhooks/manage.js"
import type { Identity } from "../domain/callers/actor.js"
import type { Page, PageRequest } from "../domain/page.js"
import type { AppliedConfig, ApplyRequest } from "../mappings/config/apply.js"
import type { ExportedConfig } from "../mappings/config/export.js"
import type { SavedMapping } from "../mappings/save.js"
import type { MappingEdit, NewMapping } from "../mappings/settings.js"
import type { AuditEntry, AuditQuery } from "../records/audit.js"
import type { Delivery, DeliveryQuery } from "../records/jobs/deliveries.js"
import type { Webhook } from "../records/jobs/webhook.js"
import type { MappingQuery } from "../records/mappings/find.js"
import type { Mapping, MappingKey } from "../records/mappings/mapping.js"
import type { ApiToken, CreatedToken } from "../records/tokens/api-token.js"
import type { SyncResult, SyncRun } from "../records/versions/run.js"
import type { Version } from "../records/versions/version.js"
import type { OperationError } from "../records/work.js"
import type { Stats, StatsQuery } from "../serving/downloads/stats.js"
import type { RunQuery } from "../sync/runs.js"
import type { SyncSelection } from "../sync/sync.js"
import type { Verification, VerifyRequest } from "../upkeep/verify.js"
import type { Promotion, Rollback, VersionChange } from "../versions/choose.js"
import type { ScriptContent } from "../versions/content.js"
import type { Diff, DiffQuery } from "../versions/diff.js"
import type { HistoryQuery, VersionKey } from "../versions/history.js"
import type { Preview, PreviewRequest } from "../versions/preview.js"
import type { Pruned, PruneRequest } from "../versions/prune.js"
import type { Revocation } from "../versions/revoke.js"

/** What each operation takes and gives. Every way in is a translation of these. */
export interface Operations {
  /** Creates a mapping and syncs it. When that sync fails, the mapping stays and the result says why. */
  readonly add: (input: NewMapping) => SavedMapping
  /** Changes a mapping's settings. What it serves stays until the next sync. */
  readonly edit: (input: MappingEdit) => SavedMapping
  /** Deletes a mapping with its versions, and gives what it was. */
  readonly remove: (mapping: MappingKey) => Mapping
  /** One mapping. */
  readonly show: (mapping: MappingKey) => Mapping
  /** Mappings, in the order of their public paths. */
  readonly list: (query?: MappingQuery) => Page<Mapping>
  /** A mapping's live version, or the one named, with its bytes. */
  readonly script: (key: MappingKey | VersionKey) => ScriptContent
  /** Reads a mapping's file from Git, checks it, and publishes it if it changed. Look at the result's `outcome`. */
  readonly sync: (mapping: MappingKey) => SyncResult
  /** Syncs several mappings, asking each repository once. One failure does not stop the rest. */
  readonly syncAll: (selection?: SyncSelection) => ReadonlyArray<SyncResult>
  /** A mapping's sync runs, newest first. */
  readonly runs: (query: RunQuery) => Page<SyncRun>
  /** The URL and secret with which a push syncs every mapping of this one's repository. The first call makes them. */
  readonly webhook: (mapping: MappingKey) => Webhook
  /** Replaces the secret of that webhook. Its URL stays. */
  readonly rotateWebhook: (mapping: MappingKey) => Webhook
  /** Deletes that webhook with its deliveries. */
  readonly removeWebhook: (mapping: MappingKey) => RemovedWebhook
  /** That webhook's recent deliveries and their outcomes, newest first. */
  readonly deliveries: (query: DeliveryQuery) => Page<Delivery>
  /** A mapping's versions, newest first. */
  readonly history: (query: HistoryQuery) => Page<Version>
  /** How two versions differ. */
  readonly diff: (query: DiffQuery) => Diff
  /** Withdraws the live version and serves the one that was live before. No sync makes the same bytes live again. */
  readonly rollback: (input: Rollback) => VersionChange
  /** Makes a version live. It stays so until the file in Git changes. */
  readonly promote: (input: Promotion) => VersionChange
  /** Turns a held version down. */
  readonly reject: (input: VersionKey) => VersionChange
  /** Makes an expiring link to a held version. */
  readonly preview: (input: PreviewRequest) => Preview
  /** Stops serving a script under every URL for good, and deletes its bytes. This can't be undone. */
  readonly revoke: (input: VersionKey) => Revocation
  /** Deletes objects that nothing refers to and, when told to, old versions. Never a live, held or tagged one. */
  readonly prune: (request?: PruneRequest) => Pruned
  /** Download counts by day, version and kind of client. Servers write theirs every few seconds. */
  readonly stats: (query?: StatsQuery) => Stats
  /** Makes the mappings what a config file says, all or nothing, and syncs what changed. Look at the result's `syncs`. */
  readonly apply: (request: ApplyRequest) => AppliedConfig
  /** The mappings as a file that `apply` takes, without tokens. */
  readonly export: () => ExportedConfig
  /** Who is calling, and what they may do. */
  readonly identity: () => Identity
  /** Creates an account for the admin pages. */
  readonly createAccount: (input: NewAccount) => Account
  /** Changes an account's role or password. The last admin stays one. */
  readonly editAccount: (input: AccountEdit) => Account
  /** Deletes an account and ends its sessions. The last admin can't be removed. */
  readonly removeAccount: (username: string) => Account
  /** Accounts, in the order of their names. */
  readonly listAccounts: (request?: PageRequest) => Page<Account>
  /** Makes a bearer token for the API. The result is the only place where it is shown. */
  readonly createToken: (input: NewToken) => CreatedToken
  /** Stops a token from working, at once. */
  readonly revokeToken: (name: string) => ApiToken
  /** API tokens, newest first. */
  readonly listTokens: (request?: PageRequest) => Page<ApiToken>
  /** Checks the store against the catalog, and repairs it when asked to. Look at the result's `ok`. */
  readonly verify: (request?: VerifyRequest) => Verification
  /** Who changed what and when, newest first. */
  readonly audit: (query?: AuditQuery) => Page<AuditEntry>
}

/** The operations as Effects that fail with `E`. */
export type EffectOperations<E> = {
  readonly [Name in keyof Operations]: (
    ...input: Parameters<Operations[Name]>
  ) => Effect.Effect<ReturnType<Operations[Name]>, E>
}

/** The operations, as Effects. */
export class Installer extends Context.Tag("@get-installer/Installer")<Installer, EffectOperations<OperationError>>() {}
