import { spawnSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { describeWith } from "../../../test/support/requires.js"
import { prepareScript } from "../src/scripts/prepare.js"

const guarded = (text, rules) =>
  Effect.runPromise(
    Effect.merge(prepareScript(Buffer.from(text), { exact: false, check: true, guard: true, maxBytes: 1e6, ...rules })),
  )

// Each begins by printing, so that any command that runs is seen.
const scripts = {
  "arguments and an exit status": '#!/bin/sh\necho "ran $1 $#"\nset -e\nfind . -name none\nexit 7\n',
  "functions, braces and here-documents":
    '#!/bin/sh\necho ran\nf() {\n  { echo "$1"; }\n}\ncat <<END\n}\nalias a=b\nEND\nf "$2"\n',
  "no shebang and no final newline": "echo ran; case $1 in (a*) echo '}' ;; esac # the end",
  "a continued last line": "#!/bin/sh\necho ran 'alias ll=ls' \\\n",
}

describeWith(["bash", "dash"], "a guarded script", () => {
  const cases = Object.entries(scripts).flatMap(([name, text]) => ["dash", "bash"].map((shell) => [name, shell, text]))

  it.each(cases)("with %s behaves the same under %s, and no part of it runs", async (_, shell, text) => {
    const { bytes, sha256, sourceSha256 } = await guarded(text)
    const cwd = tempFolder()
    const run = (input) => spawnSync(shell, ["-s", "a b", "c"], { input, cwd, encoding: "utf8" })
    expect(run(bytes)).toMatchObject({ stdout: run(text).stdout, status: run(text).status, stderr: "" })
    expect([bytes.toString().startsWith("#!"), sha256 === sourceSha256]).toEqual([text.startsWith("#!"), false])

    // With -x a shell names every command that it runs. The last prefix has the closing brace, and is the control.
    writeFileSync(join(cwd, "script"), bytes)
    const closed = bytes.lastIndexOf("}") + 1
    const loop = `for n in $(seq 0 ${closed}); do head -c $n script | ${shell} -x 2>&1 | sed -n "/^+ /{s/.*/$n/p;q}"; done >ran`
    spawnSync("bash", ["-c", loop], { cwd })
    expect(readFileSync(join(cwd, "ran"), "utf8")).toBe(`${closed}\n`)
  })

  it("keeps its line numbers, and may be only comments", async () => {
    const run = async (text) => spawnSync("bash", { input: (await guarded(text)).bytes, encoding: "utf8" })
    expect((await run("#!/bin/bash\n# note\necho $LINENO\n")).stdout).toBe("3\n")
    expect(await run("#!/bin/sh")).toMatchObject({ status: 0, stderr: "" })
  })
})

it.each([
  ["#!/bin/bash\nshopt -s nullglob extglob\nls !(a)\n", 'line 2 turns on "extglob"'],
  ["#!/bin/bash\nif shopt -q -s \\\n extglob; then :; fi\n", 'line 2 turns on "extglob"'],
  ["#!/bin/bash\nshopt -s expand_aliases\n. ./aliases\n", "line 2 turns on aliases"],
  ['#!/bin/sh\neval "alias say=echo"\n', "line 2 defines an alias"],
  ["#!/bin/sh\necho\nif true; then alias say=echo; fi\nsay hi\n", "line 3 defines an alias"],
  ['#!/bin/sh\nx=$(sed -n 2p "$0")\n', "line 2 reads its own file"],
  ["#!/bin/sh\nexit\n\0\x01\x02\0\0\0", "binary payload"],
  ["#!/bin/sh\necho\nexit 0\nH4sIAAAA\n", 'line 4: there is more after "exit 0"'],
  ["#!/bin/sh\nlist=(a b)\n", "must be valid sh, and at line 2"],
  ["#!/bin/sh\necho one; } ; { echo two\n", "must be valid sh"],
  ...[
    'if [ -z "$AGAIN" ]; then t=$(mktemp); cat >"$t"; AGAIN=1 exec bash "$t"; fi',
    'save() { tee "$1" >/dev/null; }; [ -t 0 ] || save copy',
    '[ "$UID" = 0 ] || exec sudo bash -s -- "$@"',
    "rest=$(</dev/stdin)",
    "cp /dev/stdin copy",
    'while IFS= read -r line; do echo "$line"; done >copy',
    "python3 -",
  ].map((line) => [`#!/bin/bash\n${line}\necho ran\n`, "line 2 reads the rest of the script from standard input"]),
  ["#!/bin/sh\ncat <<E\nno end\n", "no line ends this here-document"],
  ["#!/bin/zsh\necho\n", "it is for zsh"],
  ["echo \\", "ends with a backslash"],
])("refuses to guard %j, even with the check off", async (text, why) => {
  expect(await guarded(text, { check: false })).toMatchObject({
    code: "unguardable",
    message: expect.stringContaining(why),
  })
})

it.each([
  "uname | awk '{print tolower($0)}'",
  'cat <<< "Usage: $0 x"',
  'cat "$(dirname "$0")/VERSION"',
  "shopt -u extglob",
  "exec bash -l",
  "read -r -n 1 -d '' key; key=$(head -c 1); key=$(dd bs=1 count=1)\necho",
  'x=$(echo "$d"#part)',
  "ls | cat >list; cat <list\necho",
  "read -r -p 'Go on? ' answer\necho",
])("guards a script with %s, and leaves its first comments alone", async (line) => {
  expect(String((await guarded(`#!/bin/bash\n# Usage\n${line}\n`)).bytes)).toContain(
    `#!/bin/bash\n# Usage\n{ :; ${line}\n`,
  )
})
