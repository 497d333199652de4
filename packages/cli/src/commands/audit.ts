import type { Command } from "@commander-js/extra-typings"
import type { AuditEntry, Page } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { countArgument } from "../terminal/input/count.js"
import { examples } from "../terminal/output/help.js"
import type { Report } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

const report = ({ items, total }: Page<AuditEntry>): Report => ({
  value: items,
  lines:
    items.length === 0
      ? ["There are no entries."]
      : alignColumns([
          ["TIME", "ACTOR", "ACTION", "SUBJECT", "DETAILS"],
          ...items.map(({ at, actor, action, subject, details }) => [showTime(at), actor, action, subject, details]),
        ]),
  notices: total > items.length ? [`These are the newest ${items.length} of ${total}. --limit gives more.`] : [],
})

/** `audit` */
export const auditCommand = (program: Command): void => {
  program
    .command("audit")
    .description("show who changed what and when, newest first")
    .option("--search <TEXT>", "only entries that hold this text")
    .option("--limit <N>", "how many entries", countArgument, 100)
    .addHelpText("after", examples("audit", "audit --search token:ci --limit 20"))
    .action(({ search, limit }) => runTask((installer) => installer.audit({ search, limit }), report))
}
