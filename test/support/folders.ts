import { mkdtempSync, realpathSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll } from "vitest"

const made = []
afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true })
})

/** A new empty folder, removed when the test file ends. */
export const tempFolder = () => {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), "get-installer-"))))
  return made.at(-1)
}
