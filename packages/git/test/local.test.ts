import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { createRepository } from "../../../test/support/repository.js"
import { failure, listing, run, script, scriptsAt } from "./reading.js"

const setUp = () => {
  const repo = createRepository(tempFolder())
  const first = repo.commit({ "install.sh": "one" })
  repo.commit({ "install.sh": "two" })
  return { repo, first, other: join(tempFolder(), "other") }
}

it("reads only what is committed", async () => {
  const { repo } = setUp()
  writeFileSync(join(repo.directory, "install.sh"), "staged")
  repo.git("add", ".")
  expect(await run(repo.directory, script())).toBe("two")
})

it("prefers a loose ref to its packed past, and skips lock files", async () => {
  const { repo } = setUp()
  repo.git("pack-refs", "--all")
  const commit = repo.commit({})
  writeFileSync(join(repo.directory, ".git/refs/heads/main.lock"), commit)
  expect((await run(repo.directory, listing("refs/"))).refs).toEqual([{ name: "refs/heads/main", commit }])
})

it("reads a linked worktree, whose own branch is the default", async () => {
  const { repo, first, other } = setUp()
  repo.git("worktree", "add", "-b", "side", other, first)
  expect((await run(other, listing())).defaultBranch).toBe("side")
  expect(await run(other, script("HEAD"))).toBe("one")
})

it("has no default branch when HEAD is detached", async () => {
  const { repo, first } = setUp()
  repo.git("checkout", first)
  expect((await run(repo.directory, listing())).defaultBranch).toBe(null)
})

it("reads a submodule's checkout", async () => {
  const { repo, other } = setUp()
  createRepository(other).git("-c", "protocol.file.allow=always", "submodule", "add", repo.directory, "sub")
  expect(await run(join(other, "sub"), script())).toBe("two")
})

it("reads a clone that borrows its objects", async () => {
  const { repo, first, other } = setUp()
  repo.git("clone", "--shared", ".", other)
  expect(await run(other, scriptsAt(first.slice(0, 7)))).toEqual(["one"])
})

it("reads a shallow clone, and says why an old commit is missing", async () => {
  const { repo, first, other } = setUp()
  repo.git("clone", "--depth=1", `file://${repo.directory}`, other)
  expect(await run(other, script())).toBe("two")
  expect(await failure(other, scriptsAt(first))).toMatchObject({
    reason: "commit_unavailable",
    message: expect.stringMatching(/shallow clone/),
  })
})

it("takes neither a plain folder nor a file for a repository", async () => {
  const { repo } = setUp()
  mkdirSync(join(repo.directory, "folder"))
  for (const name of ["folder", "install.sh"]) {
    expect(await failure(join(repo.directory, name), script())).toMatchObject({
      reason: "not_found",
      message: expect.stringMatching(/top folder/),
    })
  }
})

it("names a damaged object", async () => {
  const { repo, first } = setUp()
  const file = join(repo.directory, ".git/objects", first.slice(0, 2), first.slice(2))
  rmSync(file)
  writeFileSync(file, "rubbish")
  expect(await failure(repo.directory, scriptsAt(first))).toMatchObject({
    reason: "unsupported",
    message: expect.stringMatching(/damaged/),
  })
})
