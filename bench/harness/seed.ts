import { join } from "node:path"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as SqlCatalog from "../../packages/catalog-sql/dist/index.js"
import * as Core from "../../packages/core/dist/index.js"
import * as FsStore from "../../packages/storage-fs/dist/index.js"
import { variant } from "./installer.js"

const repositoryUrl = "https://git.example/team/tools"

/** The public path of one of the mappings that `seed` makes. */
export const seededPath = (index: number): string => `tool-${index}/install.sh`

/** Fills a data folder with synced mappings, each with its own variant of a script. */
export const seed = (dataDirectory: string, count: number, script: string): Promise<void> => {
  const paths = Array.from({ length: count }, (_, index) => seededPath(index))
  const main = Object.fromEntries(paths.map((path, index) => [path, variant(script, index)]))
  const adapters = Layer.mergeAll(
    SqlCatalog.layer({ file: join(dataDirectory, "app.db") }),
    FsStore.layer({ directory: join(dataDirectory, "cache") }),
    Core.Memory.git({ [repositoryUrl]: { branches: { main } } }),
  )
  return Effect.gen(function* () {
    const installer = yield* Core.Installer
    const add = (publicPath: string) =>
      installer.add({ publicPath, repositoryUrl, repositoryFilePath: publicPath, check: false, sync: false })
    yield* (yield* Core.Catalog).transaction(Effect.forEach(paths, add))
    const failed = (yield* installer.syncAll()).find(({ outcome }) => outcome !== "published")
    if (failed !== undefined) throw new Error(`Seeding failed: ${failed.cause}`)
  }).pipe(Effect.provide(Layer.provideMerge(Core.layer(), adapters)), Effect.runPromise)
}
