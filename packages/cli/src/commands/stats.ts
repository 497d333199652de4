import type { DownloadCounts, Stats } from "@get-installer/core"
import { counted } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { count, mappingPath } from "../terminal/input/values.js"
import { alignColumns } from "../terminal/output/table.js"

const columns = ["total", "curl", "wget", "browser", "other"] as const

const countTable = <Row extends DownloadCounts>(
  title: string,
  rows: ReadonlyArray<Row>,
  nameOf: (row: Row) => string,
): ReadonlyArray<string> => [
  "",
  ...alignColumns([
    [title, ...columns.map((column) => column.toUpperCase())],
    ...rows.map((row) => [nameOf(row), ...columns.map((column) => String(row[column]))]),
  ]),
]

const describe = ({ total, days, mappings }: Stats, isOneMapping: boolean): ReadonlyArray<string> => {
  const period = days.length === 1 ? "today (UTC)" : `in the last ${days.length} days (UTC)`
  if (total === 0) return [`No downloads ${period}.`]
  const headline = `${counted(total, "download")} ${period}.`
  if (!isOneMapping) return [headline, ...countTable("PATH", mappings, ({ publicPath }) => publicPath)]
  const busyDays = days.filter((day) => day.total > 0)
  return [
    headline,
    ...countTable("DAY", busyDays, ({ day }) => day),
    ...countTable("VERSION", mappings[0]?.versions ?? [], ({ version }) => String(version)),
  ]
}

/** `stats` */
export const statsCommand: Command = command({
  name: "stats",
  description: "show download counts: by mapping, or one mapping's by day and version",
  args: { mapping: { ...mappingPath, optional: true } },
  flags: { days: { value: "N", help: "how many days, ending with today", format: count, default: 30 } },
  examples: ["stats", "stats nvm/install.sh --days 7"],
  run: ({ mapping }, { days }) =>
    runTask(
      (installer) => installer.stats({ mapping, days }),
      (stats) => ({ value: stats, lines: describe(stats, mapping !== undefined) }),
    ),
})
