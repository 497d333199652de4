// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are shell expansions
import { spawnSync } from "node:child_process"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { describeWith } from "../../../test/support/requires.js"
import { prepareScript } from "../src/scripts/prepare.js"

const notesOf = async (script) => {
  const rules = { exact: false, check: true, guard: false, maxBytes: 1e6 }
  return (await Effect.runPromise(prepareScript(Buffer.from(script), rules))).notes
}
const inBash = (body) => `#!/bin/bash\n${body}\necho done\n`
const each = (cure, bodies) => bodies.map((body) => [body, cure])

it.each([
  ...each("(return 0 2>/dev/null) || main", [
    'if [[ "${BASH_SOURCE[0]}" == "$0" ]]; then main; fi',
    '[ "$0" = "$BASH_SOURCE" ] && main "$@"',
    "[[ ${BASH_SOURCE[0]} != ${0} ]] && return",
    'if [ "$(basename "$0")" = install.sh ]; then main; fi',
  ]),
  ...each("download it", [
    '. "$(dirname "$0")/lib.sh"',
    'source "${BASH_SOURCE%/*}/lib.sh" || exit 1',
    'here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd); lib=$here/lib; "$lib/step" one',
    'cd "$(dirname "$0")"; . ./lib.sh',
    'sudo cp "$(dirname "$0")/tool.conf" /etc',
    "source lib/common.sh",
  ]),
  ...each("download the script again", ['[ "$UID" = 0 ] || exec sudo "$0" "$@"', 'me=$0; tail -n +9 "$me" | tar x']),
  ...each("Add </dev/tty", [
    'read -r -p "Go on? " answer',
    "ask() { read answer; }; if true; then ask; fi",
    "ask() { read answer; }; ask </dev/tty; ask",
    'answer=$(read -r a; echo "$a")',
    "select x in a b; do break; done",
    "sudo apt-get install jq",
  ]),
  ...each("</dev/null", ["x=$(cat)", "answer=$(head -n 1)", "ssh host uptime"]),
  ...each("on the commands that need it", ["exec </dev/tty"]),
])("%j gets a note with its line and the cure", async (body, cure) => {
  const notes = await notesOf(inBash(body))
  expect(notes).toEqual([expect.stringContaining(cure)])
  expect(notes[0]).toMatch(/^Line 2 /)
})

it.each([
  "(return 0 2>/dev/null) || main",
  'if [[ "${BASH_SOURCE[0]:-$0}" == "$0" ]]; then main; fi',
  'if [[ -z "${BASH_SOURCE[0]}" || "${BASH_SOURCE[0]}" == "$0" ]]; then main; fi',
  'lib="$(dirname "$0")/lib.sh"; if [ -f "$lib" ]; then . "$lib"; else curl -O "$url"; fi',
  ". /etc/os-release",
  'curl -o lib.sh "$url"; . ./lib.sh',
  'cd "$(mktemp -d)"; fetch; ./setup.sh',
  'echo "Usage: $0"; usage() { sed -n 2,9p "$0"; }; usage',
  "read -r answer </dev/tty",
  "read -r -u 3 answer",
  'read -r a b <<<"$x"; ls | while read -r f; do :; done; while read -r l; do :; done <file',
  "ask() { read answer; }; ask </dev/tty; yes | ask",
  "unused() { read answer; }",
  "if [ -t 0 ]; then read answer; fi",
  "echo 'read answer' # read answer\ncat <<E\nread answer\nE",
  'log() { if [ $# = 0 ]; then cat; else echo "$@"; fi; }; log hello',
  'if [ -z "$AGAIN" ]; then t=$(mktemp); cat >"$t"; AGAIN=1 exec bash "$t"; fi',
  "apt-get install -y jq; ssh -n host uptime; ssh -T git@host; grep -e -o file",
  "items=(a b)",
])("%j gets no note", async (body) => {
  expect(await notesOf(inBash(body))).toEqual([])
})

describeWith(["bash", "dash"], "a script for sh", () => {
  const run = (shell, input) => {
    const { status, stdout, stderr } = spawnSync(shell, { input, encoding: "utf8" })
    return { status, stdout, stderr }
  }

  it.each([
    ...["items=(a b)", "function f { :; }", "cat <<<a", "cat <(echo a)", "a-b() { :; }", "[[ -n a ]]"],
    ...["for ((i = 0; i < 1; i++)); do :; done", "source /dev/null", "x=ab; echo ${x/a/c}", "[ a == a ]", "x+=a"],
  ])("with %j gets a note, since dash can't run it", async (body) => {
    const script = `#!/bin/sh\n${body}\n`
    expect([run("bash", script).stderr, run("dash", script).stderr === ""]).toEqual(["", false])
    expect(await notesOf(script)).toEqual([expect.stringMatching(/^Line 2 needs bash.*#!\/usr\/bin\/env bash/)])
  })

  it.each([
    'f() { local x="${1:-a}"; echo "${x#a}" $((1 + 1)); }; f',
    'if [ -n "$BASH_VERSION" ]; then shopt -s nullglob; fi',
    "(set -o pipefail) 2>/dev/null && set -o pipefail",
    "echo '${x/a/b} [[ a ]]' | sed 's/[[:space:]]//'",
    '[ -n "$BASH_VERSION" ] || { echo "Use bash."; exit 1; }\nitems=(a b)',
  ])("with %j gets none", async (body) => {
    const script = `#!/bin/sh\n${body}\n`
    expect(run("dash", script).stderr).toBe("")
    expect(await notesOf(script)).toEqual([])
  })
})
