import type { Difference, Verification } from "@get-installer/core"
import { counted } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import type { Report } from "../terminal/output/print.js"

const describe = ({ sha256, signature, fault, versions, repaired, cause }: Difference): string => {
  const needers = versions.map(
    ({ publicPath, number, live }) => `${publicPath} version ${number}${live ? " (live)" : ""}`,
  )
  const state = repaired ? `was ${fault}, and is back` : `is ${fault}`
  const what = signature === undefined ? `scripts/${sha256}.sh` : `the ${signature} signature`
  return `${needers.join(", ")}: ${what} ${state}.${cause === null ? "" : ` The repair failed: ${cause}`}`
}

const report = (result: Verification): Report => {
  const { ok, checked, differences, unreferenced, foreignStore, fetched, drift } = result
  const left = differences.filter(({ repaired }) => !repaired)
  const summary = `Checked ${counted(checked, "script")}${fetched > 0 ? ` and ${fetched} of their URLs` : ""}${ok ? ": everything matches" : ""}.`
  return {
    value: result,
    lines: [...differences.filter(({ repaired }) => repaired).map(describe), summary],
    notices:
      unreferenced > 0 ? [`Objects in the store that no version needs: ${unreferenced}. "prune" deletes them.`] : [],
    failures: [
      ...left.map(describe),
      ...(left.some(({ cause }) => cause === null)
        ? ["To fetch them from Git again: get-installer verify --repair"]
        : []),
      ...drift.map(({ url, message }) => `${url}: ${message}`),
      ...(foreignStore ? ["The store is marked as another catalog's. Check APP_CACHE_DIR and STORAGE_URL."] : []),
    ],
  }
}

/** `verify` */
export const verifyCommand: Command = command({
  name: "verify",
  summary: "check the store against the catalog",
  description: "Read every script that a version needs, and check its hash. Exits with 1 on any difference.",
  flags: {
    repair: { help: "fetch the recorded commits of what is missing or damaged, and put it back" },
    public: { help: "also fetch each live URL and alias, as curl would" },
  },
  examples: ["verify", "verify --repair", "verify --public"],
  run: (_, request) => runTask((installer) => installer.verify(request), report),
})
