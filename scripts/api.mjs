// Compares the public types with their snapshots in api/, or with --update rewrites them. It reads the built packages.
import { spawnSync } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor"
import { entryPoints, root } from "./packages.mjs"

const snapshots = join(root, "api")
const temp = mkdtempSync(join(tmpdir(), "get-installer-api-"))
process.on("exit", () => rmSync(temp, { recursive: true, force: true }))
const current = join(temp, "api")
mkdirSync(current)

/** @type {(entry: { folder: string, types: string }) => ExtractorConfig} */
const configFor = ({ folder, types }) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: "nodenext", target: "es2023", strict: true, skipLibCheck: true, types: ["node"] },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: temp,
        reportTempFolder: join(temp, "draft"),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  })

/** @type {(report: string) => string[]} */
const undocumentedIn = (report) => {
  const declarations = [
    ...report.matchAll(
      /^\/\/ @public(.*)\n(export )?(?:abstract )?(const|function|class|interface|type|enum) ([\w$]+)/gm,
    ),
  ].map(([, notes = "", exported, kind, name]) => ({ name, kind, exported, hasDoc: !notes.includes("undocumented") }))
  // A renamed export, and a member of a namespace, is declared in one place and exported in a list.
  const listed = [...report.matchAll(/export \{([^}]*)\}/g)].flatMap(([, names = ""]) =>
    names.split(",").map((name) => name.trim().split(" ")[0] ?? ""),
  )
  const names = new Set([...declarations.flatMap(({ name = "", exported }) => (exported ? name : [])), ...listed])
  // A type and its schema share a name, and one sentence.
  return [...names].filter((name) => {
    const own = declarations.filter((declaration) => declaration.name === name)
    return own.length > 0 && !own.some(({ hasDoc }) => hasDoc)
  })
}

/** @type {string[]} */
const problems = []
/** @type {CompilerState | undefined} */
let compilerState
for (const entry of entryPoints) {
  const config = configFor(entry)
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: entryPoints.map(({ types }) => types) })
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = message.logLevel !== ExtractorLogLevel.Error
    },
  })
  if (!succeeded) throw new Error(`The types of ${entry.specifier} can't be read.`)

  const report = /```ts\n([\s\S]*)```/.exec(readFileSync(join(temp, "report.api.md"), "utf8"))?.[1] ?? ""
  for (const name of undocumentedIn(report)) problems.push(`${entry.specifier} exports ${name} without TSDoc.`)
  for (const [, name] of report.matchAll(/^import (?:type )?(.*) from '@get-installer\/[\w-]+\/host/gm)) {
    problems.push(`${entry.specifier} shows the internal type ${name}. Export it publicly, or keep it out of sight.`)
  }

  // The report does not tell `export type` from `export`.
  const values = Object.keys(await import(pathToFileURL(entry.code).href))
  const types = report.replace(/^ *\/\/ (@public( \(undocumented\))?|\(undocumented\)|\(No @package.*)\n/gm, "").trim()
  writeFileSync(
    join(current, `${entry.specifier.split("/").slice(1).join("-")}.md`),
    [
      `# ${entry.specifier}`,
      "Written by `npm run api:update`. A declaration without `export` is reached through one that has it.",
      "## Values at run time",
      values.map((name) => `- \`${name}\``).join("\n"),
      "## Types",
      `\`\`\`ts\n${types}\n\`\`\`\n`,
    ].join("\n\n"),
  )
}

if (process.argv.includes("--update")) {
  rmSync(snapshots, { recursive: true, force: true })
  cpSync(current, snapshots, { recursive: true })
} else if (
  spawnSync("git", ["--no-pager", "diff", "--no-index", snapshots, current], { stdio: "inherit" }).status !== 0
) {
  problems.push('The public types differ from api/. If that is meant, run "npm run api:update" and add a changeset.')
}

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exit(1)
console.log(`api/ matches the ${entryPoints.length} public entry points.`)
