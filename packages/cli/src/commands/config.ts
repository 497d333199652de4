import type { AppliedConfig, ConfigPlan, SyncResult } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { describePlan } from "../terminal/output/plan.js"
import { printAhead, type Report } from "../terminal/output/print.js"
import { describeSyncs } from "../terminal/output/sync.js"

const countSyncs = (syncs: ReadonlyArray<SyncResult>): string =>
  ["published", "held", "unchanged", "failed"]
    .map((wanted) => `${syncs.filter(({ outcome }) => outcome === wanted).length} ${wanted}`)
    .join(", ")

const report = (result: AppliedConfig): Report => {
  const { dryRun, changes, notices, syncs } = result
  const { lines, failures } = describeSyncs(syncs)
  const state = changes.length === 0 ? [] : [dryRun ? "This was a dry run: nothing was changed." : "Applied."]
  const total = syncs.length > 1 ? [`Syncs: ${countSyncs(syncs)}.`] : []
  return { value: result, lines: [...state, ...lines, ...total], notices, failures }
}

/** `apply FILE` */
export const applyCommand: Command = command({
  name: "apply",
  summary: "make the mappings what a config file says",
  description:
    "Read a YAML or JSON file with a list of mappings, show the plan, apply all of it or none, and sync what " +
    "changed. A field that is left out has its default. Running it again changes nothing.",
  args: { path: { value: "FILE", help: "the config file; - reads stdin" } },
  flags: {
    dryRun: { help: "only show the plan" },
    prune: { help: "deactivate the mappings that the file does not list" },
  },
  examples: ["apply installers.yaml --dry-run", "apply installers.yaml --prune"],
  run: async ({ path }, { dryRun, prune }) => {
    const { applyTask } = await import("../session/apply.js")
    const onPlan = (plan: ConfigPlan): void => printAhead(describePlan(plan))
    await runTask(applyTask(path, { dryRun, prune, onPlan }), report, { creates: !dryRun })
  },
})

/** `export` */
export const exportCommand: Command = command({
  name: "export",
  summary: "print the mappings as a config file",
  description: "Print the mappings as a file that apply takes: YAML, or JSON with --json. Tokens are left out.",
  examples: ["export > installers.yaml", "export --json > installers.json"],
  run: () =>
    runTask(
      (installer) => installer.export(),
      ({ yaml, mappings }) => ({ value: { mappings }, lines: [yaml.trimEnd()] }),
    ),
})
