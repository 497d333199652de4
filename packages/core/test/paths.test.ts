import { posix } from "node:path"
import { Either } from "effect"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { scriptUrl } from "../src/domain/paths/command.js"
import { decodeRequestPath, parsePublicPath, parseRepositoryPath } from "../src/domain/paths/paths.js"

const outcome = (result) => Either.match(result, { onLeft: ({ message }) => `! ${message}`, onRight: (path) => path })

it.each([
  [" /tool\\install.sh\n", "tool/install.sh"],
  ["///a.sh", "a.sh"],
  ["cafe\u0301.sh", "caf\u00e9.sh"],
  ["admin.sh", "admin.sh"],
  ["api/install.sh", "api/install.sh"],
  ["@scope/tool/install.sh", "@scope/tool/install.sh"],
  ["", "! Path cannot be empty."],
  [" / ", "! Path cannot be empty."],
  ...["a//b.sh", "./a.sh", "a/../b.sh", "a.sh/", "a\0.sh", "a\nb.sh", "a\u0085.sh"].map((path) => [
    path,
    "! Path contains an invalid segment.",
  ]),
  ["a.SH", "! Public path must end with .sh."],
  [`${"é".repeat(255)}.sh`, "! Path is longer than 512 bytes."],
  ...["admin", "api/v1", "hooks", ".well-known"].map((folder) => [
    `${folder}/a.sh`,
    `! Public path cannot be under ${folder}/, which the server uses itself.`,
  ]),
  ...["a?.sh", "a#.sh", "a%20.sh"].map((path) => [path, expect.stringContaining("cannot contain ?, # or %")]),
  ["tool/@1/a.sh", expect.stringContaining("that is where versions go")],
])("the public path %j gives %j", (input, expected) => {
  expect(outcome(parsePublicPath(input))).toEqual(expected)
})

it.each([
  ["/scripts/install", "scripts/install"],
  ["./install.sh", "install.sh"],
  [".\\bin\\i.sh", "bin/i.sh"],
  [".github/100%.sh", ".github/100%.sh"],
  ["./", "! Path cannot be empty."],
  ["../a", "! Path contains an invalid segment."],
  ["a/./b", "! Path contains an invalid segment."],
])("the repository path %j gives %j", (input, expected) => {
  expect(outcome(parseRepositoryPath(input))).toBe(expected)
})

it("decodes a request's path once", () => {
  expect(decodeRequestPath("/a%2520b.sh")).toBe("a%20b.sh")
  expect(decodeRequestPath("/cafe%CC%81.sh")).toBe("caf\u00e9.sh")
  expect(decodeRequestPath(Buffer.from("/é.sh").toString("latin1"))).toBe("é.sh")
  expect(decodeRequestPath("/%zz.sh")).toBeUndefined()
})

describe("for any input", () => {
  const piece = fc.oneof(
    fc.constantFrom("/", "\\", ".", "..", " ", "a", "tool", "@", "%", "admin", "e\u0301", "\0", "\ud800", "'"),
    fc.string({ unit: "grapheme", maxLength: 2 }),
  )
  const input = fc.array(piece, { maxLength: 8 }).map((pieces) => `${pieces.join("")}.sh`)
  const holdsForAccepted = (parse, check) => {
    const accepted = fc
      .sample(input, { seed: 2, numRuns: 5000 })
      .flatMap((text) => Either.getOrElse(parse(text), () => []))
    expect(accepted.length).toBeGreaterThan(1000)
    accepted.forEach(check)
  }

  it("an accepted path stays inside its root", () => {
    for (const parse of [parsePublicPath, parseRepositoryPath]) {
      holdsForAccepted(parse, (path) => expect(posix.resolve("/root", path)).toBe(`/root/${path}`))
    }
  })

  it("an accepted public path is accepted again, unchanged", () => {
    holdsForAccepted(parsePublicPath, (path) => expect(outcome(parsePublicPath(path))).toBe(path))
  })

  it("an accepted public path is what a request for its URL names", () => {
    holdsForAccepted(parsePublicPath, (path) =>
      expect(decodeRequestPath(new URL(scriptUrl("http://host", path)).pathname)).toBe(path),
    )
  })
})
