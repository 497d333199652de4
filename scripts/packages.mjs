// The published packages, read from the folder so that a new one is checked without being listed.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const pnpm = "pnpm@10.34.10"
export const root = fileURLToPath(new URL("..", import.meta.url))

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, { types: string, default: string }>} [exports]
 */

/** @type {(folder: string) => Manifest} */
export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

export const packages = readdirSync(join(root, "packages"))
  .toSorted()
  .map((name) => join(root, "packages", name))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, manifest: manifestIn(folder) }))
  .filter(({ manifest }) => !manifest.private)

/** What users may import. An entry named `host` is for sibling packages, and promises nothing. */
export const entryPoints = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([subpath]) => subpath !== "./host")
    .map(([subpath, target]) => ({
      folder,
      specifier: manifest.name + subpath.slice(1),
      types: join(folder, target.types),
      code: join(folder, target.default),
    })),
)
