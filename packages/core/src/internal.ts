/**
 * What the other `@get-installer` packages need from core. Not for other programs: it changes between releases.
 *
 * @module
 */

export type { Session } from "./access/accounts/sessions.js"
export { setUpLifeMinutes } from "./access/accounts/set-up.js"
export type { SignedIn } from "./access/accounts/sign-in.js"
export {
  type Actor,
  admit,
  currentActor,
  hasRole,
  localActor,
  type Permission,
} from "./domain/callers/actor.js"
export { roles, tokenRoles } from "./domain/callers/roles.js"
export { makeFolders } from "./domain/host/folders.js"
export { parseProxy, proxyInEnvironment } from "./domain/host/proxy.js"
export { describeSystemError, systemErrorCode } from "./domain/host/system-error.js"
export { toInvalidInput } from "./domain/input.js"
export { isSameSecret, randomKey } from "./domain/keys.js"
export { parseAddress } from "./domain/repositories/address.js"
export {
  bytesSetting,
  dataDirectorySetting,
  optionsConfig,
  parseBaseUrl,
  publicUrlSetting,
  setting,
  textSetting,
} from "./domain/settings.js"
export { RepositoryUnreadable } from "./mappings/config/patterns.js"
export { tokensNamedIn } from "./mappings/config/read.js"
export { configText } from "./mappings/config/text.js"
export type { Signer } from "./records/secrets/signer.js"
export { copyStore, type StoreCopy } from "./scripts/copy.js"
export { Access, type AccessService } from "./sdk/access.js"
export type { EffectOperations, Operations } from "./sdk/installer.js"
export { toAdapter, withOptions } from "./sdk/promises/adapter.js"
export { runnerOf } from "./sdk/promises/installer.js"
export * as Schemas from "./sdk/schemas.js"
export { maxStatsDays } from "./serving/downloads/stats.js"
export { hashCheckedCommand, signatureCheckedCommand } from "./serving/proof-commands.js"
export type { Provenance, PublicVersion } from "./serving/provenance.js"
export type { CountDownload, Health, Resolution, ResolverService, Route, Routes } from "./serving/resolver.js"
export { Resolver } from "./serving/resolver.js"
export type { SyncSummary } from "./serving/sync-summary.js"
export { progressListener, type SyncProgress } from "./sync/progress.js"
