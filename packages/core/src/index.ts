import "./domain/host/bundled-require.js"

export type { Account } from "./access/accounts/account.js"
export type { AccountChanges, AccountEdit, NewAccount } from "./access/accounts/manage.js"
export type { NewToken } from "./access/tokens/manage.js"
export type { RemovedWebhook, SigningTokenChange } from "./automation/webhooks/manage.js"
export type { Identity, Role, TokenRole } from "./domain/callers/actor.js"
export { type User, withActor } from "./domain/callers/stand-in.js"
export type { Drift } from "./domain/drift.js"
export { Conflict, Forbidden, InvalidInput, NotFound, Throttled, Unauthenticated } from "./domain/errors.js"
export type { BeforePublish, Candidate, Ruling } from "./domain/hook.js"
export type { Access, Resolver } from "./domain/opaque.js"
export type { Page, PageRequest } from "./domain/page.js"
export { Paths } from "./domain/paths/service.js"
export type { InstallerOptions } from "./domain/settings.js"
export type { Signed } from "./domain/signers/signed.js"
export type { Version, VersionStatus } from "./domain/version.js"
export type { BrowseRequest, RepositoryContents } from "./mappings/browse.js"
export type { AppliedConfig, ApplyRequest } from "./mappings/config/apply.js"
export type { ConfigEntry } from "./mappings/config/entry.js"
export type { ExportedConfig } from "./mappings/config/export.js"
export type { ConfigChange, ConfigPlan } from "./mappings/config/plan.js"
export { Mappings } from "./mappings/operations.js"
export type { SavedMapping } from "./mappings/save.js"
export type { MappingChanges, MappingEdit, MappingOptions, NewMapping } from "./mappings/settings.js"
export {
  Catalog,
  CatalogError,
  type Cell,
  type Condition,
  type Dump,
  type Query,
  type Row,
  type TableRows,
} from "./ports/catalog.js"
export {
  type GitCommit,
  GitError,
  type GitErrorReason,
  type GitRef,
  type GitRemote,
  type GitRepository,
  GitSource,
  type RefListing,
  type SshRemote,
  type TreeEntry,
} from "./ports/git-source.js"
export type { MemoryFiles, MemoryRepository } from "./ports/memory/git.js"
export * as Memory from "./ports/memory/index.js"
export { ScriptStore, StoreError } from "./ports/script-store.js"
export type { AuditEntry, AuditQuery } from "./records/audit.js"
export type { ClientCounts } from "./records/downloads/clients.js"
export { Events, type InstallerEvents } from "./records/events.js"
export type { Delivery, DeliveryQuery } from "./records/jobs/deliveries.js"
export type { Webhook } from "./records/jobs/webhook.js"
export type { MappingQuery } from "./records/mappings/find.js"
export type { Mapping, MappingKey, SyncStatus } from "./records/mappings/mapping.js"
export type { OperationError } from "./records/operation.js"
export { SecretError } from "./records/secrets/cipher.js"
export type { ApiToken, CreatedToken } from "./records/tokens/api-token.js"
export type { SyncResult, SyncRun, SyncStep } from "./records/versions/run.js"
export type { StoreCopy } from "./scripts/copy.js"
export { type EffectOperations, Installer, Maintenance } from "./sdk/installer.js"
export type { ServiceLayers } from "./sdk/layer.js"
export { type CoreServices, layer } from "./sdk/layer.js"
export type { Adapter } from "./sdk/promises/adapter.js"
export type { CallOptions } from "./sdk/promises/call.js"
export { copyStore } from "./sdk/promises/copy-store.js"
export { type ErrorCode, InstallerError } from "./sdk/promises/error.js"
export { createInstaller, type InstallerClient } from "./sdk/promises/installer.js"
export { memoryCatalog, memoryGit, memoryStore } from "./sdk/promises/memory.js"
export type { CreateInstallerOptions, LogEntry } from "./sdk/promises/options.js"
export type { PlainGitSource, PlainRepository } from "./sdk/promises/plain-git.js"
export type { PlainStore } from "./sdk/promises/plain-store.js"
export {
  type CheckScriptOptions,
  checkScript,
  normalizePublicPath,
  normalizeRepositoryPath,
  type ScriptCheck,
} from "./sdk/rules.js"
export { startJobs } from "./sdk/start-jobs.js"
export type { DownloadCounts, MappingStats, Stats, StatsQuery } from "./serving/downloads/stats.js"
export { Sync } from "./sync/operations.js"
export type { RunQuery } from "./sync/runs.js"
export type { SyncSelection } from "./sync/sync.js"
export type { Upload, UploadedSignature } from "./sync/upload.js"
export type { Backup, BackupRequest } from "./upkeep/backups/backup.js"
export type { Restoration, RestoreRequest } from "./upkeep/backups/restore.js"
export type { Revived } from "./upkeep/backups/revived.js"
export type { UndoneDecision } from "./upkeep/backups/undone.js"
export type { SecretChange, SecretChanged } from "./upkeep/secret-change.js"
export type { Concern, Status, StatusQuery } from "./upkeep/status.js"
export type { Difference, Verification, VerifyRequest } from "./upkeep/verify.js"
export type { Promotion, Rollback, VersionChange } from "./versions/choose.js"
export type { ScriptContent } from "./versions/content.js"
export type { Diff, DiffHunk, DiffQuery } from "./versions/diff.js"
export type { HistoryQuery, VersionKey } from "./versions/history.js"
export type { Preview, PreviewRequest } from "./versions/preview.js"
export type { Pruned, PruneRequest } from "./versions/prune.js"
export type { Revocation } from "./versions/revoke.js"
