/**
 * The Schemas of the operations' inputs and results, which the API and its client share.
 *
 * @module
 */
export { Account } from "./accounts/account.js"
export { AccountChanges, NewAccount } from "./accounts/manage.js"
export { ApiToken, CreatedToken } from "./api-tokens/api-token.js"
export { NewToken } from "./api-tokens/manage.js"
export { AuditEntry } from "./audit/audit.js"
export { Stats } from "./downloads/stats.js"
export { Mapping, SyncStatus } from "./mappings/mapping.js"
export { SavedMapping } from "./mappings/save.js"
export { MappingChanges, NewMapping } from "./mappings/settings.js"
export { Identity, Role } from "./operations/actor.js"
export { Page } from "./operations/page.js"
export { SyncResult, SyncRun } from "./sync/run.js"
export { SyncSelection } from "./sync/sync.js"
export { Verification, VerifyRequest } from "./upkeep/verify.js"
export { VersionChange } from "./versions/choose.js"
export { ScriptContent } from "./versions/content.js"
export { Diff } from "./versions/diff.js"
export { Preview } from "./versions/preview.js"
export { Pruned, PruneRequest } from "./versions/prune.js"
export { Revocation } from "./versions/revoke.js"
export { Version, VersionStatus } from "./versions/version.js"
