import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { manifestIn, packages, root } from "../../scripts/packages.mjs"

/** Packs every package once, as `npm run pack` does. */
export default ({ provide }) => {
  const temp = mkdtempSync(join(tmpdir(), "get-installer-packed-"))
  execFileSync(process.execPath, [join(root, "scripts/pack.mjs"), temp])
  provide(
    "tarballs",
    Object.fromEntries(packages.map(({ folder, manifest }) => [manifest.name, join(temp, `${basename(folder)}.tgz`)])),
  )

  // SQLite's install script takes a prebuilt binary from this folder before it downloads or compiles one. So the one that
  // the workspace has already got spares each install a compilation. For any other version, the script goes on as usual.
  const prebuilds = join(temp, "prebuilds")
  mkdirSync(prebuilds)
  const sqlite = join(root, "node_modules", "better-sqlite3")
  const target = `node-v${process.versions.modules}-${process.platform}-${process.arch}`
  const archive = join(prebuilds, `better-sqlite3-v${manifestIn(sqlite).version}-${target}.tar.gz`)
  execFileSync("tar", ["-czf", archive, "-C", sqlite, "build/Release/better_sqlite3.node"])
  provide("prebuilds", prebuilds)

  return () => rmSync(temp, { recursive: true, force: true })
}
