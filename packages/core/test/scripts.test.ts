import { gzipSync } from "node:zlib"
import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { formsOf, prepareScript } from "../src/scripts/prepare.js"

const prepare = (file, rules = {}) =>
  Effect.runPromise(
    Effect.merge(prepareScript(Buffer.from(file), { exact: false, check: true, maxBytes: 10 * 2 ** 20, ...rules })),
  )
const expectUntouched = async (file, rules, notes = []) => {
  const script = await prepare(file, rules)
  expect(script.message).toBeUndefined()
  expect(Buffer.from(file).equals(script.bytes)).toBe(true)
  expect(script.notes).toEqual(notes)
}

const plain = "#!/bin/sh\necho héllo 😀\n"
const crlf = plain.replaceAll("\n", "\r\n")
const payload = gzipSync("data\r\n(".repeat(50))

describe("a file as people save it", () => {
  const saved = [
    ["a BOM", `\ufeff${plain}`, /byte order mark/],
    ["CRLF", crlf, /CRLF/],
    ["CR", plain.replaceAll("\n", "\r"), /CR line ends/],
    ["UTF-16 LE with CRLF", Buffer.from(`\ufeff${crlf}`, "utf16le"), /UTF-16.*CRLF/],
    ["UTF-16 BE", Buffer.from(`\ufeff${plain}`, "utf16le").swap16(), /UTF-16/],
    ["UTF-16 without a BOM", Buffer.from(plain, "utf16le"), /UTF-16/],
  ]
  it.each(saved)("with %s is published as the clean one, with a note", async (_, file, note) => {
    const script = await prepare(file)
    expect(script.sha256).toBe((await prepare(plain)).sha256)
    expect(script.notes.join(" ")).toMatch(note)
  })
  it.each(saved)("with %s is left alone under exact", (_, file) => expectUntouched(file, { exact: true }))

  it("keeps a legacy code page while its CRLF is changed", async () => {
    const { bytes } = await prepare(Buffer.from("#!/bin/sh\r\necho é\r\n", "latin1"))
    expect(bytes).toEqual(Buffer.from("#!/bin/sh\necho é\n", "latin1"))
  })
})

it.each([
  ["a legacy code page", Buffer.from("#!/bin/bash\necho 'é'\n", "latin1")],
  ["no final newline", "#!/bin/sh\necho"],
  ["no shebang", "echo\n"],
  ["another shell's syntax", "#!/usr/bin/env zsh\nfor x (a b) echo $x\n"],
  ["a payload after CRLF lines", Buffer.concat([Buffer.from("#!/bin/sh\r\nexit 0\r\n"), payload])],
  ["a payload in a here-document", Buffer.concat([Buffer.from("#!/bin/sh\n: <<'E'\n"), payload, Buffer.from("\nE\n")])],
  ["HTML that it writes", "#!/bin/sh\ncat <<E\n<html>\nE\n"],
  ...["exit", "main; exit $?", 'exec java -jar x "$@"', "A=1 exec >log perl -x x", 'exit "$(a | b)"'].map((end) => [
    `other text after ${end}`,
    `#!/bin/bash\nif true; then\n  echo é\nfi\n${end}\n{ ( "\nif\n)\n`,
  ]),
])("a script with %s is published byte for byte", (_, file) => expectUntouched(file))

it.each([
  Buffer.concat([Buffer.from("#!/bin/sh\ntail -n +4 $0 | gunzip\nexit 0\n"), payload]),
  ...['exec java -jar "$0" "$@"', 'A=1 exec >log perl -x "$0"'].map((end) => `#!/bin/bash\n${end}\n{ ( "\nif\n)\n`),
])("a script that reads its own payload is published byte for byte, with a note: %#", (file) =>
  expectUntouched(file, {}, [expect.stringContaining("Line 2 needs the script's own file")]),
)

describe("CRLF among LF lines", () => {
  // ␍ is a CR that goes, and \r one that stays.
  it.each([
    "#!/bin/bash\nset -e␍\necho\n",
    "#!/bin/bash␍\nset -e\necho 'a\r\nb'\n",
    "echo\nif true; then␍\n  echo a \\␍\n  b # c␍␍\nfi␍\n␍\necho␍",
    "#!/bin/sh\necho 'a\r\nb' \"c\r\n$(true␍\n)\r\n\"␍\n",
    "#!/bin/sh\ncat <<E␍\na\r\nE␍\necho␍\n",
    "#!/bin/sh\ncat <<E\na\r\nE␍\necho␍\n",
    "#!/bin/sh\ncat <<E\nE\r\nb\r\nE\necho␍\n",
    "#!/bin/sh\nexit 0␍\n\r\npayload\r\n",
  ])("is mended in %j", async (text) => {
    const file = text.replaceAll("␍", "\r")
    const { bytes, notes, sourceSha256 } = await prepare(file)
    expect(String(bytes)).toBe(text.replaceAll("␍", ""))
    expect(notes[0]).toContain(`CRLF line ends to LF, first on line ${text.split("␍")[0].split("\n").length}.`)
    const exact = await prepare(file, { exact: true })
    expect([String(exact.bytes), exact.sha256]).toEqual([file, sourceSha256])
  })

  it("stays in another language", () =>
    expectUntouched("#!/usr/bin/python3\nx = 1\r\n", {}, [expect.stringContaining("(CR) on line 2")]))
})

describe("a PowerShell script", () => {
  const rules = { shell: "PowerShell" }
  const text = "param($Dir)\r\nWrite-Host 'é'\n"
  const signed = `${text}# SIG # Begin signature block\r\n# AAAA\r\n# SIG # End signature block\r\n`
  const saved = (script) => [Buffer.from(`\ufeff${script}`), Buffer.from(`\ufeff${script}`, "utf16le")]

  it.each(saved(text))("becomes UTF-8 with no BOM and the same line ends, unless it is exact: %#", async (file) => {
    expect(await prepare(file, rules)).toMatchObject({ bytes: Buffer.from(text), notes: [expect.any(String)] })
    await expectUntouched(file, { ...rules, exact: true })
  })
  it.each(saved(signed))("stays as it is, with a note, if it is signed: %#", (file) =>
    expectUntouched(file, rules, [expect.stringMatching(/^Line 3 begins a signature.*sign it again/)]),
  )
  it("gets no note if it needs no change", () => expectUntouched(signed, rules))
})

it("names the line of a later CR, and keeps it", () =>
  expectUntouched("#!/bin/sh\necho\nprintf '\r'\n", {}, [expect.stringContaining("line 3")]))

it.each([
  ["", "The file is empty."],
  ["\ufeff \r\n", "The file is empty."],
  ["\n\n<!DOCTYPE html>\n<html>", "HTML page"],
  [Buffer.from("\ufeff<html lang=en>", "utf16le"), "HTML page"],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 1\n", "Git LFS pointer"],
  [Buffer.from("fffe00002300000021000000", "hex"), "UTF-32"],
  [Buffer.from("fffe23002100ff", "hex"), "damaged UTF-16"],
])("%j is refused: %s", async (file, cause) => {
  expect((await prepare(file, { check: false })).message).toContain(cause)
})

it("refuses a file one byte past the limit", async () => {
  await expectUntouched("echo\n", { maxBytes: 5 })
  expect((await prepare("echo \n", { maxBytes: 5 })).message).toContain("too large: 6 bytes, and the limit is 5")
})

describe("the syntax check", () => {
  const filler = "f() {\n  echo one \\\n  two\n}\n".repeat(8000)

  it.each([
    ["#!/bin/sh\nif true; then\n  echo\n", 2, 1],
    ["#!/usr/bin/env -S bash -e\necho é😀 )\n", 2, 9],
    ["#! /bin/dash\r\necho 'open\r\n", 2, 6],
    ["#!/bin/bash\nif a; then\nexit 1\nfi\nfi\n", 5, 1],
    ["#!/bin/bash\na || exit 1\n)\n", 3, 1],
    ["#!/bin/bash\nexec 2>&1 >log\nexec 3<&0 || die\nexit_now\nexit &\n)\n", 6, 1],
    ["#!/bin/bash\ncat <<E\nexit\nE\n)\n", 5, 1],
    ["#!/bin/bash\nexit; )\n", 2, 7],
  ])("finds the error in %j at %i:%i", async (file, line, column) => {
    expect((await prepare(file)).message).toContain(`syntax error at line ${line}, column ${column}:`)
    expect((await prepare(file, { check: false })).shell).toMatch(/sh$/)
  })

  it("passes a long script, and finds an error at its end or in its middle", async () => {
    await expectUntouched(`#!/bin/bash\n${filler}`)
    expect((await prepare(`#!/bin/bash\n${filler}done\n`)).message).toContain("line 32002, column 1")
    expect((await prepare(`#!/bin/bash\n${filler}done\n${filler}`)).message).toContain("line 32002, column 1")
  })

  it("reads one very long command", async () => {
    await expectUntouched(`#!/bin/bash\n{\n${filler}}\n`)
    expect((await prepare(`#!/bin/bash\n{\n${filler}`)).message).toContain("line 2, column 1")
  })

  it("says so when a command is too much for the parser", () =>
    expectUntouched(`#!/bin/sh\n${"if a; then\n".repeat(3000)}b\n${"fi\n".repeat(3000)}`, {}, [
      expect.stringContaining("was not checked"),
    ]))
})

const braced = (head, rest) =>
  `${head}{ :; ${rest}\n# get-installer: nothing above runs until this brace has arrived.\n}\n`

it.each([
  ["#!/bin/sh\nset -e\r\n", ["#!/bin/sh\n", "set -e\r\n"], ["#!/bin/sh\n", "set -e\n"]],
  ["\ufeff#!/bin/sh\nset -e\r\n", ["#!/bin/sh\n", "set -e\r\n"], ["#!/bin/sh\n", "set -e\n"]],
  ["#!/bin/sh\r\n: '\r\n'\n\n", ["#!/bin/sh\n", ": '\n'\n\n"], ["#!/bin/sh\n", ": '\r\n'\n\n"]],
  ["\ufeffparam($Dir)\r\n", ["", "\ufeffparam($Dir)\r\n"], ["", "param($Dir)\r\n"]],
  ["cat >copy\nexit\nelse\n", ["", "cat >copy\nexit\nelse\n"], ["", "cat >copy\nexit\nelse\n"]],
])("%j can be rebuilt as bf8fd93 published it and as it is published now, guarded or not", async (file, ...forms) => {
  const rebuilt = (await Effect.runPromise(formsOf(Buffer.from(file)))).map(String)
  for (const [head, rest] of forms) expect(rebuilt).toEqual(expect.arrayContaining([head + rest, braced(head, rest)]))
})
