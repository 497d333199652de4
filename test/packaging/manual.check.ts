import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, inject, it } from "vitest"
import { manifestIn, root } from "../../scripts/packages.mjs"
import { tempFolder } from "../support/folders.js"
import { succeed } from "./project.js"

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...["packages", "examples"].flatMap((top) => readdirSync(join(root, top)).map((name) => `${top}/${name}/README.md`)),
].filter((page) => page.endsWith(".md") && existsSync(join(root, page)))

const linesOf = (page) => readFileSync(join(root, page), "utf8").match(/^npm (install|i|add) .*/gm) ?? []

it.concurrent.each([...new Set(pages.flatMap(linesOf))])("the manual's line works: %s", async (line) => {
  // Anyone could publish a package under a name that is not ours yet, so such a line is not even tried.
  expect(line).not.toContain("@get-installer/")
  const cwd = tempFolder()
  writeFileSync(join(cwd, "package.json"), "{}")
  const packed = dirname(inject("tarballs")["@get-installer/core"])
  for (const folder of ["vendor", "packed"]) cpSync(packed, join(cwd, folder), { recursive: true })
  await succeed("sh", ["-c", `${line} --no-audit --no-fund --prefer-offline --prefix .`], { cwd })

  if (line.includes("--global")) {
    expect(await succeed(join(cwd, "bin/get-installer"), ["--version"], { cwd })).toBe(`${manifestIn(root).version}\n`)
  } else {
    const imports = Object.keys(manifestIn(cwd).dependencies).map((name) => `import "${name}"`)
    await succeed(process.execPath, ["--input-type=module", "--eval", imports.join("\n")], { cwd })
  }
})
