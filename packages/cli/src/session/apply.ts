import type { AppliedConfig, ApplyRequest } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { readConfigFile } from "../runtime/config-file.js"
import type { Task } from "./task.js"

/** The work of `apply FILE`. */
export const applyTask =
  (path: string, options: Omit<ApplyRequest, "file">): Task<AppliedConfig> =>
  (installer) =>
    Effect.flatMap(readConfigFile(path), (request) => installer.apply({ ...request, ...options }))
