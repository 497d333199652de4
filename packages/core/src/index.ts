export type { Account } from "./accounts/account.js"
export type { AccountChanges, AccountEdit, NewAccount } from "./accounts/manage.js"
export type { ApiToken, CreatedToken } from "./api-tokens/api-token.js"
export type { NewToken } from "./api-tokens/manage.js"
export type { AuditEntry, AuditQuery } from "./audit/audit.js"
export type { Backup, BackupRequest } from "./backups/backup.js"
export type { Restoration, RestoreRequest } from "./backups/restore.js"
export type { Revived } from "./backups/revived.js"
export type { AppliedConfig, ApplyRequest } from "./config/apply.js"
export type { ConfigEntry } from "./config/entry.js"
export type { ExportedConfig } from "./config/export.js"
export type { ConfigChange, ConfigPlan } from "./config/plan.js"
export type { ClientCounts } from "./downloads/clients.js"
export type { DownloadCounts, MappingStats, Stats, StatsQuery } from "./downloads/stats.js"
export { Events, type InstallerEvents } from "./events.js"
export { Installer } from "./installer.js"
export { startJobs } from "./jobs/start.js"
export { type CoreServices, layer } from "./layer.js"
export type { MappingQuery } from "./mappings/find.js"
export type { Mapping, MappingKey, SyncStatus } from "./mappings/mapping.js"
export type { SavedMapping } from "./mappings/save.js"
export type { MappingChanges, MappingEdit, MappingOptions, NewMapping } from "./mappings/settings.js"
export type { MemoryFiles, MemoryRepository } from "./memory/git.js"
export * as Memory from "./memory/index.js"
export type { Access, Resolver } from "./opaque.js"
export type { Identity, Role, TokenRole } from "./operations/actor.js"
export { Conflict, Forbidden, InvalidInput, NotFound, Throttled, Unauthenticated } from "./operations/errors.js"
export type { Page, PageRequest } from "./operations/page.js"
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
  type TreeEntry,
} from "./ports/git-source.js"
export { ScriptStore, StoreError } from "./ports/script-store.js"
export type { Adapter } from "./promises/adapter.js"
export { copyStore } from "./promises/copy-store.js"
export { type ErrorCode, InstallerError } from "./promises/error.js"
export { type CallOptions, createInstaller, type InstallerClient } from "./promises/installer.js"
export { memoryCatalog, memoryGit, memoryStore } from "./promises/memory.js"
export type { CreateInstallerOptions, LogEntry } from "./promises/options.js"
export type { PlainGitSource, PlainRepository } from "./promises/plain-git.js"
export type { PlainStore } from "./promises/plain-store.js"
export type { StoreCopy } from "./scripts/copy.js"
export type { SecretChange, SecretChanged } from "./secrets/change.js"
export { SecretError } from "./secrets/cipher.js"
export type { InstallerOptions } from "./settings.js"
export type { SyncResult, SyncRun, SyncStep } from "./sync/run.js"
export type { RunQuery } from "./sync/runs.js"
export type { SyncSelection } from "./sync/sync.js"
export type { Drift } from "./upkeep/drift.js"
export { Maintenance } from "./upkeep/maintenance.js"
export type { Difference, Verification, VerifyRequest } from "./upkeep/verify.js"
export type { Promotion, Rollback, VersionChange } from "./versions/choose.js"
export type { ScriptContent } from "./versions/content.js"
export type { Diff, DiffHunk, DiffQuery } from "./versions/diff.js"
export type { HistoryQuery, VersionKey } from "./versions/history.js"
export type { Preview, PreviewRequest } from "./versions/preview.js"
export type { Pruned, PruneRequest } from "./versions/prune.js"
export type { Revocation } from "./versions/revoke.js"
export type { Version, VersionStatus } from "./versions/version.js"
export type { Delivery, DeliveryQuery } from "./webhooks/deliveries.js"
export type { RemovedWebhook } from "./webhooks/manage.js"
export type { Webhook } from "./webhooks/webhook.js"
export type { OperationError } from "./work.js"
