/**
 * What the other `@get-installer` packages need from core. Not for other programs: it changes between releases.
 *
 * @module
 */

export { type Actor, currentActor } from "./operations/actor.js"
export { makeFolders } from "./operations/folders.js"
export { describeSystemError, systemErrorCode } from "./operations/system-error.js"
export type { Health, Route, Routes } from "./serving/resolver.js"
export { bytesSetting, dataDirectorySetting, limitsConfig, setting, textSetting } from "./settings.js"
export { progressListener, type SyncProgress } from "./sync/progress.js"
