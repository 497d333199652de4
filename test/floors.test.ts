import { readdirSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import { fileURLToPath } from "node:url"
import { describe, expect, it } from "vitest"

const packages = fileURLToPath(new URL("../packages", import.meta.url))

// From the lowest floor up. The files beside these folders stand above them all.
const floors = {
  "core/src": ["domain ports", "records scripts", "sync versions serving access", "mappings automation upkeep", "sdk"],
  "http-server/src": ["http html", "admin api hooks monitoring", "public", "app"],
  "http-server/src/admin": ["frame", "pages"],
  "cli/src": ["terminal", "runtime", "session server", "commands"],
}

/** Each source file with the files that it imports. Types and dynamic imports count. */
const imports = new Map(
  readdirSync(packages)
    .flatMap((name) => readdirSync(`${packages}/${name}/src`, { recursive: true }).map((file) => `${name}/src/${file}`))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => {
      const found = readFileSync(`${packages}/${file}`, "utf8").matchAll(/(?:from |import[ (]\s*)"(\.[^"]+)\.js"/g)
      return [file, [...found].map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))]
    }),
)

const breaches = (graph, root, levels) => {
  const folderOf = (file) => /^[^/]+(?=\/)/.exec(file.slice(root.length + 1))?.[0]
  const floorOf = (folder) =>
    folder === undefined ? levels.length : levels.findIndex((names) => names.split(" ").includes(folder))
  return [...graph]
    .filter(([file]) => file.startsWith(`${root}/`))
    .flatMap(([file, targets]) => {
      const own = folderOf(file)
      if (floorOf(own) < 0) return `${file} is on no floor`
      return targets
        .filter((target) => target.startsWith(`${root}/`) && folderOf(target) !== own)
        .filter((target) => floorOf(folderOf(target)) >= floorOf(own))
        .map((target) => `${file} imports ${target}`)
    })
}

const circles = (graph) => {
  const found = []
  const finished = new Set()
  const walk = (file, way) => {
    if (way.includes(file)) return found.push([...way.slice(way.indexOf(file)), file].join(" → "))
    if (finished.has(file)) return
    for (const target of graph.get(file) ?? []) walk(target, [...way, file])
    finished.add(file)
  }
  for (const file of graph.keys()) walk(file, [])
  return found
}

it.each(Object.entries(floors))("an import in %s goes only to a lower floor", (root, levels) => {
  expect([...imports].filter(([file, targets]) => file.startsWith(root) && targets.length > 0)).not.toEqual([])
  expect(breaches(imports, root, levels)).toEqual([])
})

it("no files import one another in a circle", () => {
  expect(circles(imports)).toEqual([])
})

describe("these checks", () => {
  it.each([
    ["up", "src/low/a.ts", "src/high/b.ts"],
    ["sideways", "src/low/a.ts", "src/beside/b.ts"],
    ["to an entry file", "src/high/a.ts", "src/index.ts"],
    ["from a folder that has no floor", "src/new/a.ts", "src/low/b.ts"],
  ])("find an import %s", (_, file, target) => {
    expect(breaches(new Map([[file, [target]]]), "src", ["low beside", "high"])).toHaveLength(1)
  })

  it("find a circle", () => {
    expect(circles(new Map(Object.entries({ a: ["b"], b: ["c"], c: ["b"] })))).toEqual(["b → c → b"])
  })
})
