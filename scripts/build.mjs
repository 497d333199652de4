// Installs and builds, skipping each step whose inputs are unchanged. It runs before anything is installed, so it
// imports no package at the top.
import { spawnSync } from "node:child_process"
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { pnpm } from "./packages.mjs"

const root = dirname(dirname(fileURLToPath(import.meta.url)))
const packages = readdirSync(join(root, "packages")).map((name) => join("packages", name))

/** @type {(folder: string) => string[]} */
const filesUnder = (folder) =>
  existsSync(join(root, folder))
    ? readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name))
    : []

/** @type {(files: string[]) => string} */
const fingerprint = (files) => {
  const hash = createHash("sha256").update(process.versions.modules)
  for (const file of files.toSorted()) {
    const path = join(root, file)
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`${file}\0`).update(readFileSync(path))
  }
  return hash.digest("hex")
}

/** @type {(command: string) => void} */
const run = (command) => {
  // Progress goes to stderr, so that stdout is the started program's alone.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] })
  if (status === 0) return
  console.error(`The build stopped: "${command}" failed.`)
  process.exit(1)
}

/** @type {(name: string, files: () => string[], work: () => unknown) => Promise<void>} */
const step = async (name, files, work) => {
  const stamp = join(root, "node_modules", ".cache", "get-installer", name)
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(files())) return
  await work()
  mkdirSync(dirname(stamp), { recursive: true })
  writeFileSync(stamp, fingerprint(files()))
}

const manifests = [
  ...["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "examples/package.json"],
  ...packages.map((p) => `${p}/package.json`),
]

await step(
  "install",
  () => manifests,
  () => {
    console.error("Installing. Where SQLite has to be compiled, the first time takes a minute or two.")
    run(`npx --yes ${pnpm} install --frozen-lockfile --prod=false --loglevel=error`)
  },
)

await step(
  "build",
  () => [
    ...manifests,
    ...["tsconfig.json", "tsconfig.base.json", "scripts/bundle.mjs", "scripts/commonjs.mjs"],
    ...packages.flatMap((p) => [
      `${p}/tsconfig.json`,
      ...["src", "dist", "bundle", "commonjs"].flatMap((f) => filesUnder(join(p, f))),
    ]),
  ],
  async () => {
    console.error("Building.")
    // tsc leaves behind the output of a source that is gone, and it would be published.
    for (const output of packages.flatMap((p) => filesUnder(join(p, "dist")))) {
      const source = output.replace("dist", "src").replace(/(\.d\.ts|\.js)$/, ".ts")
      if (source.endsWith(".ts") && !existsSync(join(root, source))) rmSync(join(root, output), { force: true })
    }
    // Nor does it notice an output that is gone.
    const isUnbuilt = packages
      .flatMap((p) => filesUnder(join(p, "src")))
      .some(
        (source) =>
          source.endsWith(".ts") && !existsSync(join(root, source.replace("src", "dist").replace(/ts$/, "js"))),
      )
    run(`"${join(root, "node_modules", ".bin", "tsc")}" -b${isUnbuilt ? " --force" : ""}`)
    await import("./commonjs.mjs")
    await import("./bundle.mjs")
  },
)
