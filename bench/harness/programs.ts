import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

/** Where programs are looked for. Debian keeps nginx outside an ordinary user's PATH. */
export const searchPath: string = `${process.env.PATH ?? ""}${delimiter}/usr/sbin`

/** Throws, naming every program that is not installed. */
export const requirePrograms = (names: ReadonlyArray<string>): void => {
  const folders = searchPath.split(delimiter)
  const missing = [...new Set(names)].filter((name) => !folders.some((folder) => existsSync(join(folder, name))))
  if (missing.length > 0) {
    throw new Error(`not found on the PATH: ${missing.join(", ")}. Install what is missing, or name other groups.`)
  }
}
