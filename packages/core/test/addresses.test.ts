import { resolve } from "node:path"
import { Either, Redacted } from "effect"
import { expect, it } from "vitest"
import { parseAddress } from "../src/domain/repositories/address.js"
import { chooseReading } from "../src/sync/git/refs.js"

const parse = (input) => Either.merge(parseAddress(input))

it.each([
  [" https://GitHub.com/o/r/ ", "https://github.com/o/r", false],
  ["https://gitlab.com/g/sub/src/r.git", "https://gitlab.com/g/sub/src/r.git", false],
  ["https://alice@bitbucket.org/w/r.git", "https://bitbucket.org/w/r.git", false],
  ["git@github.com:o/r.git", "https://github.com/o/r.git", true],
  ["ssh://git@host.example:2222/g/s/r.git", "https://host.example/g/s/r.git", true],
  ["git@ssh.dev.azure.com:v3/org/project/r", "https://dev.azure.com/org/project/_git/r", true],
  ["github.com/o/r", "https://github.com/o/r", true],
  ["./r", resolve("r"), false],
  ["file:///srv/my%20r.git", "/srv/my r.git", false],
])("%j is the repository %s", (input, url, saysSo) => {
  const address = parse(input)
  expect([address.url, address.token, address.page]).toEqual([url, undefined, undefined])
  expect(address.notices).toEqual(saysSo ? [expect.stringContaining(url)] : [])
})

it.each([
  ["https://deploy:s3%2Fcret@h.example/o/r", "deploy", "s3/cret"],
  ["https://s3cret@h.example/o/r", undefined, "s3cret"],
  ["https://s3cret:x-oauth-basic@h.example/o/r", undefined, "s3cret"],
  ["https://h.example/o/r?private_token=s3cret", undefined, "s3cret"],
])("the token is moved out of %s", (input, username, token) => {
  const address = parse(input)
  expect([address.url, address.username, Redacted.value(address.token)]).toEqual([
    "https://h.example/o/r",
    username,
    token,
  ])
})

it.each([
  "",
  "s3cret",
  "ftp://u:s3cret@h/r",
  "https://u:s3cret/x@h.example/r",
  "https://u:12/s3cret@h.example/r",
  "https://a\nb",
])("%j is refused without being repeated", (input) => {
  expect(parse(input).code).toBe("invalid_input")
  expect(parse(input).message).not.toContain("s3cret")
})

const commit = "a".repeat(40)
const listing = {
  defaultBranch: "main",
  refs: ["heads/main", "heads/release/1.x", "tags/v1", "heads/both", "tags/both"].map((name) => ({
    name: `refs/${name}`,
    commit,
  })),
}

it.each([
  ["https://github.com/o/r/blob/main/bin/i.sh?plain=1#L3", "https://github.com/o/r", "main"],
  ["https://github.com/o/r/raw/release/1.x/bin/i.sh", "https://github.com/o/r", "release/1.x"],
  [`https://github.com/o/r/blob/${commit}/bin/i.sh`, "https://github.com/o/r", commit],
  ["https://raw.githubusercontent.com/o/r/v1/bin/i.sh?token=T", "https://github.com/o/r", "v1"],
  ["https://raw.githubusercontent.com/o/r/refs/heads/release/1.x/bin/i.sh", "https://github.com/o/r", "release/1.x"],
  ["https://gitlab.com/g/s/r/-/blob/both/bin/i.sh?ref_type=heads", "https://gitlab.com/g/s/r", "refs/heads/both"],
  ["https://gitlab.com/g/r/-/raw/release%2F1.x/bin/i.sh", "https://gitlab.com/g/r", "release/1.x"],
  ["https://codeberg.org/o/r/src/branch/release/1.x/bin/i.sh", "https://codeberg.org/o/r", "release/1.x"],
  ["https://h.example/git/o/r/raw/tag/both/bin/i.sh", "https://h.example/git/o/r", "refs/tags/both"],
  [`https://h.example/o/r/src/commit/${commit}/bin/i.sh`, "https://h.example/o/r", commit],
  ["https://bitbucket.org/w/r/src/main/bin/i.sh", "https://bitbucket.org/w/r", "main"],
  [
    "https://dev.azure.com/o/p/_git/r?path=/bin/i.sh&version=GBrelease/1.x",
    "https://dev.azure.com/o/p/_git/r",
    "release/1.x",
  ],
  ["https://dev.azure.com/o/p/_git/r?path=%2Fbin%2Fi.sh&version=GTv1", "https://dev.azure.com/o/p/_git/r", "v1"],
])("the page %s names repository, ref and file", (input, url, ref) => {
  const address = parse(input)
  const reading = chooseReading(address.page.readings, listing)
  expect([address.url, reading.ref, reading.file.replace(/^\//, "")]).toEqual([url, ref, "bin/i.sh"])
})

it.each([
  ["https://h.example/o/r/media/branch/release/1.x/bin/i.sh", "/o/r", "release/1.x", "bin/i.sh", false],
  ["https://h.example/git/o/r/blame/tag/v1/i.sh", "/git/o/r", "v1", "i.sh", false],
  ["https://h.example/o/r/commits/branch/main/i.sh", "/o/r", "main", "i.sh", false],
  ["https://h.example/o/r/_edit/main/i.sh", "/o/r", "main", "i.sh", false],
  ["https://h.example/o/r/src/branch/main", "/o/r", "main", "", false],
  ["https://h.example/o/r/src/branch/release/1.x/", "/o/r", "release/1.x", "", true],
  ["https://h.example/o/r/releases/tag/v1", "/o/r", "v1", "", false],
  [`https://h.example/o/r/commit/${commit}`, "/o/r", commit, "", false],
  ["https://github.com/o/r/blame/main/i.sh", "/o/r", "main", "i.sh", false],
  ["https://github.com/o/r/tree/release/1.x/bin", "/o/r", "release/1.x", "bin", true],
  ["https://gitlab.com/g/s/r/-/tree/main?ref_type=heads", "/g/s/r", "main", "", true],
  ["https://gitlab.com/g/s/r/-/blame/main/i.sh", "/g/s/r", "main", "i.sh", false],
  ["https://gitlab.com/g/s/r/-/releases/v1", "/g/s/r", "v1", "", false],
  ["https://h.example/projects/P/repos/r/browse/bin/i.sh?at=refs%2Ftags%2Fv1", "/scm/p/r.git", "v1", "bin/i.sh", false],
  ["https://h.example/bb/users/jo/repos/r/browse", "/bb/scm/~jo/r.git", undefined, "", false],
  ["https://dev.azure.com/o/p/_git/r?version=GBmain", "/o/p/_git/r", "main", "", false],
])("the page %s is in the repository %s", (input, path, ref, file, isFolder) => {
  const { url, page } = parse(input)
  expect([url, chooseReading(page.readings, listing), page.isFolder]).toEqual([
    new URL(path, input).href,
    { ref, file },
    isFolder,
  ])
})
