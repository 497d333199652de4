import type { AuditEntry, Page } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { count } from "../terminal/input/values.js"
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
export const auditCommand: Command = command({
  name: "audit",
  description: "show who changed what and when, newest first",
  flags: {
    search: { value: "TEXT", help: "only entries that hold this text" },
    limit: { value: "N", help: "how many entries", format: count, default: 100 },
  },
  examples: ["audit", "audit --search token:ci --limit 20"],
  run: (_, query) => runTask((installer) => installer.audit(query), report),
})
