import { join } from "node:path"
import { describe, expect, inject, it } from "vitest"
import { manifestIn, packages, root } from "../../scripts/packages.mjs"
import { succeed, tool } from "./project.js"

const { version, engines } = manifestIn(root)

describe.each(packages.map(({ manifest }) => [manifest.name, manifest]))("%s", (name, source) => {
  const tarball = inject("tarballs")[name]
  const read = (file) => succeed("tar", ["-xzOf", tarball, `package/${file}`])

  it("passes publint", () => succeed(tool("publint"), ["run", tarball, "--strict"]))

  it("holds its build, its README and the licence, and nothing else", async () => {
    const files = (await succeed("tar", ["-tzf", tarball])).trim().split("\n")
    const rest = files.filter(
      (file) => !/^package\/((dist|bundle|commonjs)\/.*\.(js|d\.ts)|commonjs\/package\.json|CHANGELOG\.md)$/.test(file),
    )
    const schema = name === "@get-installer/core" ? ["package/config.schema.json"] : []
    expect(rest.toSorted()).toEqual(["package/LICENSE", "package/README.md", ...schema, "package/package.json"])
    const outline = ["Install", "Use", "Options", "With Effect", "Licence"]
    expect((await read("README.md")).match(/(?<=^## ).*/gm)).toEqual(outline)
  })

  it("has the version and the engines of the others", async () => {
    expect(JSON.parse(await read("package.json"))).toMatchObject({ version, engines, license: "MIT" })
  })

  if (source.exports === undefined) return

  it("has types that resolve in every way", () => succeed(tool("attw"), [tarball, "--profile", "strict"]))

  it("shares the application's effect, and its core of exactly this version", async () => {
    const { dependencies = {}, peerDependencies } = JSON.parse(await read("package.json"))
    expect(peerDependencies.effect).toMatch(/^\^3\./)
    if (name !== "@get-installer/core") expect(peerDependencies["@get-installer/core"]).toBe(version)
    expect(Object.keys(dependencies).filter((key) => /^(effect$|@get-installer\/)/.test(key))).toEqual([])
  })
})

it("the root package depends on what the CLI does, since both ship one bundle", () => {
  expect(manifestIn(root).dependencies).toEqual(manifestIn(join(root, "packages", "cli")).dependencies)
})
