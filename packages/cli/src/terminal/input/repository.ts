import { existsSync } from "node:fs"
import { resolve } from "node:path"

/** A repository as typed in a shell, where the bare name of a folder is a path. */
export const repositoryArgument = (typed: string): string =>
  typed !== "" && existsSync(typed) ? resolve(typed) : typed
