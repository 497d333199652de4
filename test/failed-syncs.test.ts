import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { beforeAll, beforeEach, expect, it } from "vitest"
import { faults } from "./support/git-host.js"
import { hostedRepository, script } from "./support/hosted.js"
import { installation } from "./support/program.js"
import { createRepository } from "./support/repository.js"

const path = "tool/install.sh"
const app = installation()
let repository
let server

beforeAll(async () => {
  repository = await hostedRepository()
  repository.git("checkout", "--quiet", "-b", "faults")
  repository.commit({
    "empty.sh": "",
    "page.sh": "<!DOCTYPE html>\n<html></html>\n",
    "lfs.sh": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n",
    "broken.sh": "#!/bin/bash\necho\nif true; then\n",
    "bin/setup.sh": script("two"),
    "big.sh": script(randomBytes(50_000).toString("hex")),
    "loop.sh": { symlink: "loop.sh" },
    "up.sh": { symlink: "../outside" },
    "root.sh": { symlink: "/etc/passwd" },
    vendor: { submodule: repository.first },
  })
  repository.git("checkout", "--quiet", "main")
  repository.git("branch", "both")
  repository.git("tag", "both")
  createRepository(join(repository.root, "empty"))
  createRepository(join(repository.root, "sha256"), { objectFormat: "sha256" }).commit({ "install.sh": script("x") })
  await app.json("add", path, repository.url)
  server = await app.serve()
})
beforeEach(() => repository.host.intercept(undefined))

const closedPort = async () => {
  const { host } = await hostedRepository()
  await host.close()
  return `${host.url}/r`
}

it.each([
  ["an empty file", { file: "empty.sh" }, /The file is empty/],
  ["an HTML page", { file: "page.sh" }, /HTML page/],
  ["an LFS pointer", { file: "lfs.sh" }, /Git LFS pointer/],
  ["a syntax error", { file: "broken.sh" }, /syntax error at line 3, column 1/],
  ["a folder", { file: "bin" }, /is a folder/],
  ["a submodule", { file: "vendor/install.sh" }, /in the submodule "vendor"/],
  ["a mistyped file", { file: "bin/setpu.sh" }, /does not exist.*Did you mean "bin\/setup.sh"/],
  ["a file in another folder", { file: "setup.sh" }, /does not exist.*"bin\/setup.sh"/],
  ["a symlink loop", { file: "loop.sh" }, /symlink loop/],
  ["a symlink upwards", { file: "up.sh" }, /outside the repository/],
  ["an absolute symlink", { file: "root.sh" }, /outside the repository/],
  ["a large file", { file: "big.sh", env: { APP_MAX_SCRIPT_BYTES: "1KiB" } }, /too large.*APP_MAX_SCRIPT_BYTES/],
  ["a large download", { file: "big.sh", env: { APP_MAX_FETCH_BYTES: "20000" } }, /APP_MAX_FETCH_BYTES/],
  ["an unknown ref", { ref: "fautls" }, /default branch is "main". Did you mean "faults"/],
  ["a branch and tag of one name", { ref: "both" }, /refs\/heads\/both or refs\/tags\/both/],
  ["an unknown commit", { ref: "1".repeat(40) }, /1111111/],
  ["an empty repository", { at: (host) => `${host}/empty` }, /repository is empty/],
  ["a SHA-256 repository", { at: (host) => `${host}/sha256` }, /SHA-256/],
  ["a host that is down", { at: closedPort }, /refused/],
  ["a host off the allow-list", { env: { APP_ALLOWED_GIT_HOSTS: "git.example" } }, /APP_ALLOWED_GIT_HOSTS/],
  ["a stall", { fault: faults.stallInPack(), env: { APP_SYNC_TIMEOUT: "1" } }, /timed out/],
  ["a cut pack", { fault: faults.cutPack({ cleanly: true }) }, /cut/],
  ["a web page", { fault: faults.webPage() }, /web page/],
  ["dumb HTTP", { fault: faults.status(200, {}, `${"a".repeat(40)}\trefs/heads/main\n`) }, /dumb/],
])("%s is named, marks the mapping, and leaves the last script served", async (_, change, cause) => {
  const { file = "bin/setup.sh", ref = "faults", at = () => repository.url, env, fault } = change
  const address = await at(repository.host.url)
  repository.host.intercept(fault)
  const options = ["--repository", address, "--ref", ref, "--file", file, "--sync", "--json"]
  const { code, stdout, stderr } = await app.run("edit", path, ...options, { env })
  const mapping = JSON.parse(stdout)
  expect(mapping.lastSyncError).toMatch(cause)
  expect([code, mapping.lastSyncStatus, mapping.live.number]).toEqual([1, "failed", 1])
  expect(stderr.split("\n")[0]).toBe(`Sync of ${path} failed: ${mapping.lastSyncError}`)
  expect(await server.text(path)).toBe(script("one"))
})
