import { join } from "node:path"
import { gitContract } from "@get-installer/core/testing"
import { gitSource } from "@get-installer/git"
import { describe, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { createRepository } from "../../../test/support/repository.js"
import { hostFor } from "./reading.js"

const build = (directory, { branches = {}, tags = {} }) => {
  const { git, commit } = createRepository(directory, { defaultBranch: Object.keys(branches)[0] })
  const commits = new Map()
  const commitOf = (files) => {
    if (commits.size > 0 && !commits.has(files)) {
      git("checkout", "--quiet", "--detach")
      git("rm", "-rq", ".")
    }
    return commits.get(files) ?? commits.set(files, commit(files)).get(files)
  }
  for (const [name, files] of Object.entries(branches)) git("update-ref", `refs/heads/${name}`, commitOf(files))
  for (const [name, files] of Object.entries(tags)) git("tag", "--annotate", "--message", name, name, commitOf(files))
  if (commits.size > 0) git("checkout", "--quiet", Object.keys(branches)[0])
}

describe.each(["v2-filter", "v2", "v0", "local"])("the Git source on a %s repository", (protocol) => {
  const cases = gitContract(async (repository) => {
    const root = tempFolder()
    build(join(root, "tool"), repository)
    return { source: gitSource(), url: `${protocol === "local" ? root : (await hostFor({ root, protocol })).url}/tool` }
  })
  for (const { name, run } of cases) it(name, run)
})
