/**
 * What the other `@get-installer` packages need from core. Not for other programs: it changes between releases.
 *
 * @module
 */

export { Access, type AccessService } from "./access.js"
export type { Session } from "./accounts/sessions.js"
export { setUpLifeMinutes } from "./accounts/set-up.js"
export type { SignedIn } from "./accounts/sign-in.js"
export { RepositoryUnreadable } from "./config/patterns.js"
export { tokensNamedIn } from "./config/read.js"
export { configText } from "./config/text.js"
export type { CountDownload } from "./downloads/counting.js"
export { maxStatsDays } from "./downloads/stats.js"
export type { EffectOperations, Operations } from "./installer.js"
export {
  type Actor,
  admit,
  currentActor,
  hasRole,
  localActor,
  type Permission,
} from "./operations/actor.js"
export { makeFolders } from "./operations/folders.js"
export { toInvalidInput } from "./operations/input.js"
export { parseProxy, proxyInEnvironment } from "./operations/proxy.js"
export { roles, tokenRoles } from "./operations/roles.js"
export { describeSystemError, systemErrorCode } from "./operations/system-error.js"
export { toAdapter, withOptions } from "./promises/adapter.js"
export { runnerOf } from "./promises/installer.js"
export { hashCheckedCommand, signatureCheckedCommand } from "./proof/commands.js"
export type { Signer } from "./proof/signer.js"
export { parseAddress } from "./repositories/address.js"
export * as Schemas from "./schemas.js"
export { copyStore, type StoreCopy } from "./scripts/copy.js"
export { isSameSecret, randomKey } from "./secrets/keys.js"
export type { Provenance, PublicVersion } from "./serving/provenance.js"
export type { Health, Resolution, ResolverService, Route, Routes } from "./serving/resolver.js"
export { Resolver } from "./serving/resolver.js"
export {
  bytesSetting,
  dataDirectorySetting,
  optionsConfig,
  parseBaseUrl,
  publicUrlSetting,
  setting,
  textSetting,
} from "./settings.js"
export { progressListener, type SyncProgress } from "./sync/progress.js"
export type { SyncSummary } from "./sync/summary.js"
