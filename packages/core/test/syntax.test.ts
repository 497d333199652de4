// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are shell expansions
import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { describeWith } from "../../../test/support/requires.js"
import { atOnce } from "../src/domain/turns.js"
import { prepareScript } from "../src/scripts/prepare.js"
import { readScript } from "../src/scripts/shell/read.js"
import { mutator } from "./samples/mutate.js"

const prepare = (file) =>
  Effect.runPromise(
    Effect.merge(prepareScript(Buffer.from(file), { exact: false, check: true, guard: false, maxBytes: 2 ** 24 })),
  )
const bash = (input, ...flags) => spawnSync("bash", flags, { input, encoding: "utf8" })

// Bash gives up on some errors with status 0, and on a few without a word. Then it does not read the last line.
const bashParses = (script) => {
  const { status, stderr } = bash(`${script}\n\n# read to the end\n`, "-nv")
  return status === 0 && stderr.includes("# read to the end") && !/^bash: .*(syntax error|expected)/m.test(stderr)
}

describeWith(["bash"], "the syntax check, beside bash", () => {
  it.each([
    'x=$(echo "$d"#part)',
    "declare -A n=([22.04]=x [a b]=y)",
    "x=$((echo a) | cat)",
    "((echo a); echo b)",
    'false && echo ${(k)zsh} "${a b}" $((1 +))',
    "x=$(cat <<E\na\nE\n)",
    "a[1 + 1]=x; 1a() { :; }; function b.c { :; }",
    "i\\\nf true; then :; f\\\ni &\\\n& :",
    "{ :; } {f\\\nd}\\\n>/dev/null",
    "for x in a; { :; }; ! ! :; time",
    "shopt -s extglob\ncase a in @(a|b)) ;; esac",
    "main() { echo ran; exit 0; }\nmain\n) payload (",
    "if true; then echo ran; exit; else exit 1; fi\n) payload (",
    "echo ran && exit 0 || exit 1\n) payload (",
  ])("publishes %j with no note, since bash runs it", async (body) => {
    const script = `#!/bin/bash\n${body}\necho ran\n`
    expect(bash(script)).toMatchObject({ status: 0, stdout: expect.stringContaining("ran") })
    expect(await prepare(script)).toMatchObject({ notes: [] })
  })

  it.each([
    ["false && echo `if`\necho ran", 2],
    ["echo ran\ncat <<E\nno end", 3],
    ["false && cat <<E\n$(fi)\nE\necho ran", 3],
    ["shopt -s expand_aliases\nalias begin='{'\nbegin echo ran; }", 4],
    ['eval "shopt -s ext""glob"\necho ran @(a|b)', 3],
    ['test -z "$(sed -n 0~9999p "$0")" && echo ran && exit 0\n) payload (', 3],
  ])("publishes %j with a note, since bash may run it", async (body, line) => {
    const script = `#!/bin/bash\n${body}\n`
    expect(bash(script).stdout).toContain("ran")
    expect((await prepare(script)).notes[0]).toContain(`Line ${line} may have a syntax error`)
  })

  it.each([
    ...["else", "in", "]]", "then :", "f() echo", "{ }", "if :; then fi", "a | ! b", "echo a=(b)", "ls !(a)"],
    ...["[[ a b ]]", "[[ -n ]]", "for ((a)); do :; done", "for ((;;); do :; done", "x=$(fi)", "a &; b"],
    "f() { shopt -s extglob; ls !(a); }",
    "need() { true && return; exit 1; }\nneed\nfi",
  ])("refuses %j, as bash does", async (body) => {
    expect(bashParses(`${body}\n`)).toBe(false)
    for (const head of ["#!/bin/bash\n", "", "\n#!/bin/bash\n"])
      expect(await prepare(`${head}${body}\n`)).toMatchObject({ code: "syntax_error" })
  })

  it.each(["installer", "corners"])(
    "agrees with bash -n on seeded mutations of %s.txt",
    async (name) => {
      const sample = readFileSync(new URL(`samples/${name}.txt`, import.meta.url), "utf8")
      const mutate = mutator(Number(process.env.SEED ?? 1))
      const count = process.env.FAULTS === "long" ? 5000 : 600
      const verdicts = []
      for (const script of [sample, ...Array.from({ length: count }, () => `${mutate(sample)}\n`)])
        verdicts.push({
          script,
          isValid: bashParses(script),
          isRefused: (await prepare(script)).code === "syntax_error",
        })
      const invalid = verdicts.filter(({ isValid }) => !isValid)
      expect(verdicts[0].isValid).toBe(true)
      expect(Math.min(invalid.length, count - invalid.length)).toBeGreaterThan(count / 4)
      expect(verdicts.filter(({ isValid, isRefused }) => isValid && isRefused)).toEqual([])
      expect(invalid.filter(({ isRefused }) => !isRefused).length).toBeLessThan(invalid.length / 100)
    },
    300_000,
  )
})

describe("a script past the parser's limits", () => {
  const tenMegabytes = (piece) => piece.repeat(1e7 / piece.length)

  it.each([
    ...["(", "$(", "${", '"$(', "{ ", "if ", "$((", "(( $( "].map((piece) => [piece, "nested over 200 deep"]),
    ...["a\n", "a ", "a|", "''", "\\\n", "`a`"].map((piece) => [piece, "limit of 500000 parsing steps"]),
  ])("of %j is published with a note that names the limit", async (piece, limit) => {
    expect((await prepare(`#!/bin/bash\n${tenMegabytes(piece)}`)).notes).toEqual([expect.stringContaining(limit)])
  })

  it("is still refused for an error before that point", async () => {
    expect((await prepare(`#!/bin/bash\nfi\n${tenMegabytes("(")}`)).message).toContain("line 2, column 1")
  })

  it("is not one whose bulk is a here-document", async () => {
    const script = `#!/bin/bash\nbase64 -d <<E\n${tenMegabytes(`${"A".repeat(76)}\n`)}E\n`
    expect((await prepare(script)).notes).toEqual([])
    expect((await prepare(`${script}fi\n`)).code).toBe("syntax_error")
  })
})

it("takes a script for portable only if reading it as dash finds no error", () => {
  const lines = ["installer", "corners"].flatMap((name) =>
    readFileSync(new URL(`samples/${name}.txt`, import.meta.url), "latin1").split("\n"),
  )
  const mutate = mutator(Number(process.env.SEED ?? 1))
  const tries = process.env.FAULTS === "long" ? 3000 : 100
  const portable = lines
    .map((_, at) => `#!/bin/sh\n${lines.slice(at, at + 1 + (at % 4)).join("\n")}\n`)
    .flatMap((piece) => [piece, ...Array.from({ length: tries }, () => mutate(piece))])
    .filter((script) => atOnce(readScript(script)).isPortable)
  expect(portable.length).toBeGreaterThan(500)
  expect(portable.filter((script) => atOnce(readScript(script, { dialect: "sh" })).stop !== undefined)).toEqual([])
})
