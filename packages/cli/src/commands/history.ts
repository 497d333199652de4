import type { Diff, Version } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { count, mappingPath } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

const statusOf = ({ live, status, pruned }: Version): string => (live ? "live" : pruned ? `${status}, pruned` : status)

// A name can't tell two keys apart, and a whole fingerprint would fill the line.
const signerOf = ({ signed }: Version): string =>
  signed === undefined ? "-" : signed.sshKey === null ? signed.fingerprint.slice(-16) : signed.fingerprint.slice(0, 19)

const listing = (versions: ReadonlyArray<Version>): ReadonlyArray<string> => {
  const ifSigned = (cell: string): ReadonlyArray<string> => (versions.some(({ signed }) => signed) ? [cell] : [])
  return versions.length === 0
    ? ["There are no versions yet. A sync or an upload makes the first."]
    : alignColumns([
        ["VERSION", "STATUS", "TAG", "COMMIT", "SHA-256", "TIME", "BY", ...ifSigned("SIGNER"), "MESSAGE"],
        ...versions.map((version) => [
          String(version.number),
          statusOf(version),
          version.tag ?? "-",
          version.commit.slice(0, 7) || "-",
          version.sha256.slice(0, 12),
          showTime(version.createdAt),
          version.actor,
          ...ifSigned(signerOf(version)),
          version.commitMessage,
        ]),
      ])
}

/** `history PATH` */
export const historyCommand: Command = command({
  name: "history",
  description: "list a mapping's versions, newest first",
  args: { mapping: mappingPath },
  examples: ["history nvm/install.sh"],
  run: ({ mapping }) =>
    runTask(
      (installer) => installer.history({ mapping }),
      ({ items }) => ({ value: items, lines: listing(items) }),
    ),
})

// People approve what they see here, so nothing in a script may be invisible or move the cursor.
const revealed = (line: string): string =>
  line.replace(
    /(?!\t)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (hidden) => `<U+${(hidden.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}>`,
  )

const colours: Readonly<Record<string, number>> = { "+": 32, "-": 31, "@": 36 }

const reportDiff = (diff: Diff): Report => {
  const { from, to, hunks, omitted } = diff
  const name = (version: Version | null): string =>
    version ? `version ${version.number} (${statusOf(version)})` : "nothing"
  const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newLines === 0 ? newStart - 1 : newStart},${newLines} @@`,
    ...lines.map(revealed),
  ])
  return {
    value: diff,
    lines: [`--- ${name(from)}`, `+++ ${name(to)}`, ...body],
    colourOf: (line) => colours[line[0] ?? ""],
    notices: omitted !== null ? [omitted] : hunks.length === 0 ? ["The two have the same bytes."] : [],
  }
}

/** `diff PATH [A [B]]` */
export const diffCommand: Command = command({
  name: "diff",
  summary: "compare two versions",
  description:
    "Compare two versions. Without any, show what the newest held version would change, or else what the live one did.",
  args: {
    mapping: mappingPath,
    from: { value: "A", help: "the version to compare from", format: count, optional: true },
    to: { value: "B", help: "the version to compare to (default: the live one)", format: count, optional: true },
  },
  examples: ["diff nvm/install.sh", "diff nvm/install.sh 3 5"],
  run: (query) => runTask((installer) => installer.diff(query), reportDiff),
})
