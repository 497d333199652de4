import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import {
  AccountEdit,
  createAccount,
  editAccount,
  listAccounts,
  NewAccount,
  removeAccount,
} from "../access/accounts/manage.js"
import { createToken, listTokens, NewToken, revokeToken } from "../access/tokens/manage.js"
import { removeWebhook, rotateWebhook, showWebhook } from "../automation/webhooks/manage.js"
import { admit, caller, type Permission } from "../domain/callers/actor.js"
import { decodeInput } from "../domain/input.js"
import { PageRequest } from "../domain/page.js"
import { ApplyRequest, applyConfig } from "../mappings/config/apply.js"
import { exportConfig } from "../mappings/config/export.js"
import { addMapping, editMapping, removeMapping } from "../mappings/save.js"
import { MappingEdit, NewMapping } from "../mappings/settings.js"
import { AuditQuery, listAudit } from "../records/audit.js"
import { DeliveryQuery, listDeliveries } from "../records/jobs/deliveries.js"
import { listMappings, MappingQuery, showMapping } from "../records/mappings/find.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { OperationError, Services, Work } from "../records/work.js"
import { readStats, StatsQuery } from "../serving/downloads/stats.js"
import { listRuns, RunQuery } from "../sync/runs.js"
import { SyncSelection, syncMany, syncOne } from "../sync/sync.js"
import { BackupRequest, backup } from "../upkeep/backups/backup.js"
import { RestoreRequest, restore } from "../upkeep/backups/restore.js"
import type { Maintenance } from "../upkeep/maintenance.js"
import { changeSecret, SecretChange } from "../upkeep/secret-change.js"
import { VerifyRequest, verify } from "../upkeep/verify.js"
import { Promotion, promote, Rollback, reject, rollBack } from "../versions/choose.js"
import { readScript, ScriptKey } from "../versions/content.js"
import { DiffQuery, diffVersions } from "../versions/diff.js"
import { HistoryQuery, listVersions, VersionKey } from "../versions/history.js"
import { PreviewRequest, preview } from "../versions/preview.js"
import { PruneRequest, prune } from "../versions/prune.js"
import { revoke } from "../versions/revoke.js"
import type { Installer } from "./installer.js"

const read: Permission = { role: "viewer", reach: "mappings" }
const publish: Permission = { role: "publisher", reach: "mappings" }
const configure: Permission = { role: "admin", reach: "mappings" }
const administer: Permission = { role: "admin", reach: "server" }

const Nothing = Schema.Struct({})

const operationOn =
  (services: Context.Context<Services>) =>
  <Input, Output>(permission: Permission, schema: Schema.Schema<Input>, run: (input: Input) => Work<Output>) =>
  (input: unknown = {}): Effect.Effect<Output, OperationError> =>
    admit(permission).pipe(Effect.zipRight(decodeInput(schema, input)), Effect.flatMap(run), Effect.provide(services))

/** Every operation: who may call it, how its input is checked, and what it runs. */
export const makeInstaller = (services: Context.Context<Services>): Installer["Type"] => {
  const operation = operationOn(services)
  return {
    add: operation(configure, NewMapping, addMapping),
    edit: operation(configure, MappingEdit, editMapping),
    remove: operation(configure, MappingKey, removeMapping),
    show: operation(read, MappingKey, showMapping),
    list: operation(read, MappingQuery, listMappings),
    script: operation(read, ScriptKey, readScript),
    sync: operation(publish, MappingKey, syncOne),
    syncAll: operation(publish, SyncSelection, syncMany),
    runs: operation(read, RunQuery, listRuns),
    // A webhook also covers the mappings that its repository gets later, and those may lie outside any path.
    webhook: operation(administer, MappingKey, showWebhook),
    rotateWebhook: operation(administer, MappingKey, rotateWebhook),
    removeWebhook: operation(administer, MappingKey, removeWebhook),
    deliveries: operation(read, DeliveryQuery, listDeliveries),
    history: operation(read, HistoryQuery, listVersions),
    diff: operation(read, DiffQuery, diffVersions),
    rollback: operation(publish, Rollback, rollBack),
    promote: operation(publish, Promotion, promote),
    reject: operation(publish, VersionKey, reject),
    preview: operation(publish, PreviewRequest, preview),
    revoke: operation(configure, VersionKey, revoke),
    prune: operation(administer, PruneRequest, prune),
    stats: operation(read, StatsQuery, readStats),
    apply: operation(configure, ApplyRequest, applyConfig),
    export: operation(read, Nothing, exportConfig),
    identity: operation(read, Nothing, () => Effect.map(caller, ({ name, role, path }) => ({ name, role, path }))),
    createAccount: operation(administer, NewAccount, createAccount),
    editAccount: operation(administer, AccountEdit, editAccount),
    removeAccount: operation(administer, Schema.String, removeAccount),
    listAccounts: operation(administer, PageRequest, listAccounts),
    createToken: operation(administer, NewToken, createToken),
    revokeToken: operation(administer, Schema.String, revokeToken),
    listTokens: operation(administer, PageRequest, listTokens),
    verify: operation(administer, VerifyRequest, verify),
    audit: operation(administer, AuditQuery, listAudit),
  }
}

/** The operations that no server offers. */
export const makeMaintenance = (services: Context.Context<Services>): Maintenance["Type"] => {
  const operation = operationOn(services)
  return {
    backup: operation(administer, BackupRequest, backup),
    changeSecret: operation(administer, SecretChange, changeSecret),
    restore: operation(administer, RestoreRequest, restore),
  }
}
