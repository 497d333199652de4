import { execFileSync } from "node:child_process"
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { devNull } from "node:os"
import { dirname, join } from "node:path"

/** An environment in which git sees nothing of the machine's configuration. */
export const gitEnvironment = {
  PATH: process.env.PATH,
  LC_ALL: "C",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_CONFIG_GLOBAL: devNull,
  GIT_TERMINAL_PROMPT: "0",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
}

/**
 * Makes a real repository with a work tree. `git` blocks, so it can't talk to a host in the same process.
 *
 * `commit` maps each path to a string, a Uint8Array, `{ symlink: target }`, `{ submodule: commitId }`, or null to
 * delete it, and returns the commit's id.
 */
export const createRepository = (directory, { defaultBranch = "main", objectFormat = "sha1" } = {}) => {
  mkdirSync(directory, { recursive: true })
  const git = (...args) =>
    execFileSync("git", ["-c", "gc.auto=0", "-c", "maintenance.auto=false", ...args], {
      cwd: directory,
      env: gitEnvironment,
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe"],
      maxBuffer: 256 * 1024 * 1024,
    }).trimEnd()
  git("init", "--quiet", "--template=", `--initial-branch=${defaultBranch}`, `--object-format=${objectFormat}`)

  const write = (path, content) => {
    const file = join(directory, path)
    rmSync(file, { recursive: true, force: true })
    if (content === null) return
    mkdirSync(dirname(file), { recursive: true })
    if (content.symlink !== undefined) return symlinkSync(content.symlink, file)
    if (content.submodule === undefined) return writeFileSync(file, content)
    // An empty folder is how Git leaves a submodule that isn't checked out.
    mkdirSync(file)
    git("update-index", "--add", "--replace", "--cacheinfo", `160000,${content.submodule},${path}`)
  }

  const commit = (files, message = "Change files") => {
    for (const [path, content] of Object.entries(files)) write(path, content)
    git("add", "--all", "--force")
    git("commit", "--quiet", "--allow-empty", "--message", message)
    return git("rev-parse", "HEAD")
  }

  return { directory, git, commit }
}
