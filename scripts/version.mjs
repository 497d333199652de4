// Changesets leaves the root package alone, and an install from Git shows its version.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { manifestIn, root } from "./packages.mjs"

const { version } = manifestIn(join(root, "packages", "cli"))
writeFileSync(join(root, "package.json"), `${JSON.stringify({ ...manifestIn(root), version }, null, 2)}\n`)
