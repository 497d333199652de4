import { pathToFileURL } from "node:url"
import { expect, it } from "vitest"
import { root } from "../../scripts/packages.mjs"
import { expectWorkingCli, projectWith } from "./project.js"

// npm clones the repository, so this checks the last commit and not the work tree.
it("npm install of the repository's Git URL gives a working get-installer", async () => {
  const project = await projectWith([`git+${pathToFileURL(root).href.replace(/\/$/, "")}`])
  expect(project.installed.filter(({ name }) => /effect|typescript/.test(name))).toEqual([])
  await expectWorkingCli(project)
})
