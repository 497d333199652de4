// Bundles the compiled CLI. Each dynamic import becomes a chunk, so a command loads only what it uses.
import { chmodSync, readdirSync, rmSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { manifestIn, root } from "./packages.mjs"

const cli = fileURLToPath(new URL("../packages/cli", import.meta.url))
const outdir = join(cli, "bundle")

const { metafile } = await build({
  entryPoints: { "get-installer": join(cli, "dist", "main.js") },
  outdir,
  bundle: true,
  splitting: true,
  minify: true,
  metafile: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // Native modules, which can't be bundled, and OpenPGP.js, whose licence (LGPL) asks that users can replace it.
  external: Object.keys(manifestIn(root).dependencies ?? {}),
  // Bundled CommonJS packages call require.
  banner: { js: 'import{createRequire as __require}from"node:module";const require=__require(import.meta.url);' },
  logLevel: "warning",
})

const written = Object.keys(metafile.outputs).map((path) => basename(path))
for (const name of readdirSync(outdir)) if (!written.includes(name)) rmSync(join(outdir, name))
chmodSync(join(outdir, "get-installer.js"), 0o755)
