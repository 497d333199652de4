// Writes each library's commonjs/ folder. Its entry points hand on the ES modules, so a program has one copy of the code
// however it loads it. Its declarations are copies, since TypeScript's node16 refuses those of an ES module to `require`.
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { join, posix } from "node:path"
import { packages } from "./packages.mjs"

for (const { folder, manifest } of packages) {
  if (manifest.exports === undefined) continue
  const commonjs = join(folder, "commonjs")
  rmSync(commonjs, { recursive: true, force: true })
  for (const file of readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".d.ts")) cpSync(join(folder, "dist", file), join(commonjs, file))
  }
  writeFileSync(join(commonjs, "package.json"), '{ "type": "commonjs" }\n')
  for (const { default: code } of Object.values(manifest.exports)) {
    writeFileSync(join(commonjs, posix.basename(code)), `module.exports = require("${posix.join("..", code)}")\n`)
  }
}
