import { readFileSync, writeFileSync } from "node:fs"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { configJsonSchema } from "../src/mappings/config/json-schema.js"
import { readConfig } from "../src/mappings/config/read.js"

const read = (file) => Effect.runPromise(Effect.merge(readConfig(file)))
const entriesOf = async (file) => (await Effect.runPromise(readConfig(file))).map(({ entry }) => entry)

const entry = { publicPath: "é.sh", repositoryUrl: "https://git.example/a", gitRef: "1.10", check: false }
const start = "mappings:\n  - publicPath: é.sh\n    repositoryUrl: https://git.example/a\n"
const yaml = `# A comment\n${start}    gitRef: 1.10 # another\n    check: no\n`
const json = JSON.stringify({ mappings: [entry] }, null, "\t").replace('"1.10"', "1.10")

it.each(
  Object.entries({
    YAML: yaml,
    "JSON with tabs": json,
    "JSON with comments": `// first\n${json.replace("[", "[ /* a\nb */ // c")}`,
    "a bare list": JSON.stringify([{ ...entry, id: 4, live: { number: 1 }, held: [], lastSyncError: null }]),
    anchors: `x-all: &all {check: false, gitRef: other}\n${start}    <<: *all\n    gitRef: 1.10`,
    CRLF: yaml.replaceAll("\n", "\r\n"),
    "a BOM": Buffer.from(`\uFEFF${json}`),
    "UTF-16": Buffer.from(`\uFEFF${yaml}`, "utf16le"),
    "UTF-16, big-endian and unmarked": Buffer.from(yaml, "utf16le").swap16(),
    "a comment in a code page": Buffer.concat([Buffer.from("# café\n", "latin1"), Buffer.from(yaml)]),
  }),
)("reads %s", async (_, file) => {
  expect(await entriesOf(file)).toEqual([entry])
})

it.each(["1.10", "0123456", "1e3", "no", "true", "0x10", "2024-01-01"])(
  "keeps the ref %s as written",
  async (gitRef) => {
    expect(await entriesOf(`${start}    gitRef: ${gitRef}`)).toMatchObject([{ gitRef }])
  },
)

it.each([
  [`${start}    gitref: a`, 'Line 4, mappings[0].gitref: There is no such field. Did you mean "gitRef"?'],
  [`${start}    publicPath: b.sh`, "Line 4, mappings[0].publicPath: This is also given on line 2."],
  [`${start}    gitRef:`, "Line 4, mappings[0].gitRef: This has no value."],
  [`${start}    accessTokenEnv:`, "Line 4, mappings[0].accessTokenEnv: This has no value."],
  [`${start}    active: maybe`, "Line 4, mappings[0].active: Give true or false."],
  [`${start}    aliases: tool`, "Line 4, mappings[0].aliases: Give a list"],
  [`${start}    repositoryFilePath: *.sh`, "Line 4, mappings[0].repositoryFilePath: A * here refers to a YAML anchor"],
  [`${start}    accessToken: s3cret`, "Line 4, mappings[0].accessToken: A token can't be written in the file."],
  [`${start}    accessToken: "s3cret" s3cret`, "Line 4: This is not valid YAML or JSON."],
  [`${start}  - publicPath: b.sh`, "Line 4, mappings[1].repositoryUrl: This field is required."],
  [`${start}\tgitRef: a`, "Line 4: YAML can't be indented with tabs."],
  [`${start}---\n${start}`, "Line 4: A second document"],
  [Buffer.from(start, "latin1"), "Line 2, mappings[0].publicPath: This is not valid UTF-8."],
  ["mappings:\n  - &a {<<: *a}", "Line 2, mappings[0].<<: Merges go round in a loop"],
  [`\`\`\`yaml\n${start}\`\`\``, "Line 1: This is a Markdown fence."],
  [start.replace("Path: ", "Path:\u00A0"), "Line 2: This line has a no-break space."],
  [`${start}    aliases: [${"a,".repeat(101)}]`, "Line 4, mappings[0].aliases: Give at most 100."],
  ["mapings: []", "Line 1, mapings: The top level takes"],
  ["mappings:", "Line 1, mappings: The file needs a list"],
  ["", "Line 1, mappings: The file needs a list"],
])("gives the line and field of fault %#", async (file, message) => {
  const error = await read(file)
  expect(error.message).toContain(message)
  expect(error.message).not.toContain("s3cret")
})

it("bounds what aliases expand to, and how deep a file goes", async () => {
  const levels = Array.from({ length: 9 }, (_, n) => `x-${n + 1}: &a${n + 1} {<<: [${`*a${n},`.repeat(10)}]}\n`)
  expect((await read(`x-0: &a0 {check: no}\n${levels.join("")}mappings: [*a9]`)).message).toContain("too large")
  expect(await read("[".repeat(20_000))).toMatchObject({ code: "invalid_input" })
})

it("has a JSON Schema file that is current (UPDATE_SCHEMA=1 writes it)", () => {
  const file = new URL("../config.schema.json", import.meta.url)
  if (process.env.UPDATE_SCHEMA) writeFileSync(file, `${configJsonSchema()}\n`)
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(JSON.parse(configJsonSchema()))
})

it("reads 32 levels and no more, and leaves quotes inside a value alone", async () => {
  const nested = (levels) => [`${"[".repeat(levels)}a${"]".repeat(levels)}`, `\n${"- ".repeat(levels)}a`]
  for (const value of nested(31)) expect(await read(`mappings: []\nx-a: ${value}`)).toEqual([])
  for (const value of nested(32)) expect((await read(`mappings: []\nx-a: ${value}`)).message).toContain("32 levels")
  for (const [written, gitRef] of [
    [`"it's"`, "it's"],
    ['"\\u0061"', "a"],
    ['|-\n      "a"', '"a"'],
    ['"null"', "null"],
  ]) {
    expect(await entriesOf(`${start}    gitRef: ${written}`)).toMatchObject([{ gitRef }])
  }
})
