// Packs the built packages into a folder, as NAME.tgz, and says how to install them.
import { execFileSync } from "node:child_process"
import { mkdirSync, renameSync } from "node:fs"
import { basename, join, resolve } from "node:path"
import { packages, pnpm, root } from "./packages.mjs"

const [given, ...rest] = process.argv.slice(2)
if (rest.length > 0 || given?.startsWith("-")) {
  console.error("Usage: npm run pack -- [FOLDER]")
  process.exit(2)
}
// npm runs a script in the root, and says in INIT_CWD where the command was typed.
const destination = given === undefined ? join(root, "packed") : resolve(process.env.INIT_CWD ?? ".", given)
mkdirSync(destination, { recursive: true })

// It must be pnpm, which fills in the `workspace:` ranges and adds the licence.
const filters = packages.flatMap(({ manifest }) => ["--filter", manifest.name])
execFileSync("npx", ["--yes", pnpm, ...filters, "pack", "--pack-destination", destination], { cwd: root })

// Without the version in its name, an install line holds from one release to the next.
const files = packages.map(({ folder, manifest: { name, version } }) => {
  const file = `${basename(folder)}.tgz`
  renameSync(join(destination, `${name.slice(1).replace("/", "-")}-${version}.tgz`), join(destination, file))
  return file
})
console.log(`Packed into ${destination}: ${files.join(", ")}.`)
console.log("In your project, give npm install the paths of core.tgz and of the others that you need, and effect@3.")
