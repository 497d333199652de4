import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { dataDirectorySetting, systemErrorCode } from "@get-installer/core/adapter"
import { parseBaseUrl } from "@get-installer/core/host"
import * as Effect from "effect/Effect"

const file = Effect.map(dataDirectorySetting, (folder) => join(folder, "serving"))

/** Leaves a server's address in its data folder, for the commands that are run there. It is only a hint, so it can't fail. */
export const noteListening = (url: string, pid: number): Effect.Effect<void> =>
  Effect.ignore(Effect.flatMap(file, (path) => Effect.try(() => writeFileSync(path, `${pid} ${url}\n`))))

const isRunning = (pid: number): boolean => {
  try {
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return systemErrorCode(error) === "EPERM"
  }
}

/** The address of the data folder's server, if one is running. */
export const listeningUrl: Effect.Effect<string | undefined> = file.pipe(
  Effect.flatMap((path) => Effect.try(() => readFileSync(path, "utf8").trim().split(" "))),
  Effect.map(([pid, url = ""]) => (isRunning(Number(pid)) ? parseBaseUrl(url) : undefined)),
  Effect.orElseSucceed(() => undefined),
)
