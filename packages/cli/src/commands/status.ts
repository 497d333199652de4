import type { Status } from "@get-installer/core"
import { counted } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import type { Place } from "../session/task.js"
import { type Command, command } from "../terminal/input/command.js"
import { mappingPath } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"

const titles: Readonly<Record<string, string>> = {
  failing: 'Failing ("runs PATH" has the details)',
  held: 'Held ("diff PATH" shows the change)',
  stale: "Stale",
  expiring: "About to expire",
  drift: 'Found by the scheduled "verify"',
}

const section = (title: string, lines: ReadonlyArray<string>): ReadonlyArray<string> =>
  lines.length === 0 ? [] : ["", `${title}:`, ...lines.map((line) => `  ${line}`)]

const report = (status: Status, publicUrl: string, { name: [kind, address], isAbsent }: Place): Report => {
  const { mappings, concerns, syncing } = status
  const ofKind = (wanted: string): ReadonlyArray<string> =>
    concerns.flatMap(({ kind, publicPath, message }) =>
      kind === wanted ? [[publicPath ?? [], message].flat().join(": ")] : [],
    )
  const lines = [
    `${kind}: ${address}`,
    `${counted(mappings, "mapping")}, at ${publicUrl}`,
    ...[...new Set(concerns.map(({ kind }) => kind))].flatMap((kind) => section(titles[kind] ?? kind, ofKind(kind))),
    ...section(
      "Syncing now",
      syncing.map(({ publicPath, steps }) => [publicPath, ...steps.slice(-1)].join(": ")),
    ),
    ...(concerns.length === 0 ? ["", "Nothing is failing, held, stale or about to expire."] : []),
  ]
  return { value: { [kind.toLowerCase()]: address, publicUrl, ...status }, lines: isAbsent ? [] : lines }
}

/** `status [PATH]` */
export const statusCommand: Command = command({
  name: "status",
  summary: "show what is failing, held, stale or about to expire",
  description:
    "Show which catalog or server this is, and what needs attention. A mapping is stale if it was never synced, was " +
    "edited since, or has missed its schedule twice. What ends within 7 days is about to expire.",
  args: { publicPath: { ...mappingPath, optional: true } },
  examples: ["status", "status --json"],
  run: (query) => runTask((installer) => installer.status(query), report),
})
