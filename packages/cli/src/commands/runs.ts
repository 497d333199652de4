import type { Page, SyncRun } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { count, mappingPath } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"
import { showTime } from "../terminal/output/table.js"

const describe = (run: SyncRun, withSteps: boolean): ReadonlyArray<string> => {
  const { startedAt, outcome, actor, commit, durationMs, steps, cause } = run
  const facts = [`by ${actor}`, commit && `commit ${commit.slice(0, 7)}`, `${durationMs} ms`].filter(Boolean)
  const details = [...(withSteps || cause !== null ? steps.map(({ description }) => description) : []), cause ?? []]
  return [
    `${showTime(startedAt)}  ${outcome.padEnd(9)}  ${facts.join(", ")}`,
    ...details.flat().map((line) => `  ${line}`),
  ]
}

const report = ({ items, total }: Page<SyncRun>, withSteps: boolean): Report => ({
  value: items,
  lines: items.length === 0 ? ["No sync has run yet."] : items.flatMap((run) => describe(run, withSteps)),
  notices: total > items.length ? [`These are the newest ${items.length} of ${total}. --limit gives more.`] : [],
})

/** `runs PATH` */
export const runsCommand: Command = command({
  name: "runs",
  aliases: ["logs", "log"],
  summary: "show a mapping's syncs, and why any failed",
  description: "Show a mapping's syncs and uploads, newest first. One that failed has its steps and its cause.",
  args: { mapping: mappingPath },
  flags: {
    limit: { value: "N", help: "how many runs", format: count, default: 20 },
    steps: { help: "show the steps of every run" },
  },
  examples: ["runs nvm/install.sh", "runs nvm/install.sh --limit 1 --steps"],
  run: ({ mapping }, { limit, steps = false }) =>
    runTask(
      (installer) => installer.runs({ mapping, limit }),
      (page) => report(page, steps),
    ),
})
