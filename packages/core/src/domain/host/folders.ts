import { dirname } from "node:path"
import { systemErrorCode } from "./system-error.js"

/**
 * Makes a folder and its parents with `mkdir`, which makes one. Node's own recursive `mkdir` never returns where the
 * system answers "no such file" under a parent that exists, as in /proc or a deleted working folder.
 */
export const makeFolders = (path: string, mkdir: (path: string) => void): void => {
  const make = (mayLackParent: boolean): void => {
    try {
      mkdir(path)
    } catch (error) {
      if (systemErrorCode(error) === "EEXIST") return
      if (systemErrorCode(error) !== "ENOENT" || !mayLackParent || dirname(path) === path) throw error
      makeFolders(dirname(path), mkdir)
      make(false)
    }
  }
  make(true)
}
