import { accessSync, constants } from "node:fs"
import { delimiter, join } from "node:path"
import { describe, it } from "vitest"

const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]

export const findProgram = (name) =>
  folders
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK)
        return true
      } catch {
        return false
      }
    })

/** A suite that needs something. When that is `missing` it is skipped by name, or fails under CI=true. */
export const describeUnless = (missing, name, body) => {
  if (missing.length === 0) return describe(name, body)
  const reason = `"${name}" needs ${missing.join(", ")}`
  if (process.env.CI === "true") {
    return it(name, () => {
      throw new Error(reason)
    })
  }
  process.stderr.write(`SKIPPED: ${reason}\n`)
  return it.skip(name)
}

/** A suite that needs programs. */
export const describeWith = (programs, name, body) =>
  describeUnless(
    programs.filter((program) => !findProgram(program)),
    name,
    body,
  )
