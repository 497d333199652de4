/**
 * For whoever writes an adapter: making a factory, reading settings, and explaining the system's errors.
 * @module
 */
import "./domain/host/bundled-require.js"

export { connectOptions } from "./domain/host/connecting.js"
export { makeFolders } from "./domain/host/folders.js"
export { proxyInEnvironment } from "./domain/host/proxy.js"
export { describeSystemError, systemErrorCode } from "./domain/host/system-error.js"
export { toInvalidInput } from "./domain/input-faults.js"
export { bytesSetting, dataDirectorySetting, setting, textSetting } from "./domain/settings.js"
export { toAdapter, withOptions } from "./sdk/promises/adapter.js"
