import type { Revocation, VersionChange } from "@get-installer/core"
import { scriptUrl } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { shouldAsk, yesFlag } from "../terminal/input/confirm.js"
import { count, mappingPath } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"
import { showTime } from "../terminal/output/table.js"

const liveNow = ({ mapping: { publicPath, live } }: VersionChange): string =>
  live === null ? `No version of ${publicPath} is live.` : `Version ${live.number} of ${publicPath} is live.`

const report =
  (verb: string) =>
  (change: VersionChange): Report => ({
    value: change,
    lines: [`${verb} version ${change.version.number}. ${liveNow(change)}`],
  })

const reportRevocation = (revocation: Revocation, publicUrl: string): Report => {
  const { revoked, keptBecause, purge, purgeUrls } = revocation
  return {
    value: revocation,
    lines: [
      `Revoked version ${revoked.join(" and ")}. ${liveNow(revocation)}`,
      keptBecause === null
        ? "The bytes are deleted from the store."
        : `The bytes are still in the store. ${keptBecause}`,
      "If a CDN is in front, purge:",
      ...[...purge.map((path) => scriptUrl(publicUrl, path)), ...purgeUrls].map((url) => `  ${url}`),
    ],
  }
}

const versionKey = {
  mapping: mappingPath,
  version: { value: "N", help: "the version's number, as history shows it", format: count },
}

const rollback = command({
  name: "rollback",
  summary: "serve the version that was live before",
  description:
    "Withdraw the live version and serve the one that was live before. No sync makes the same bytes live again.",
  args: { mapping: mappingPath },
  examples: ["rollback nvm/install.sh"],
  run: ({ mapping }) => runTask((installer) => installer.rollback({ mapping }), report("Withdrew")),
})

const promote = command({
  name: "promote",
  summary: "make a version live",
  description: "Make a held, withdrawn or older version live. It stays until the file in Git changes.",
  args: versionKey,
  flags: { noLive: { help: "only publish it at its pinned URLs" } },
  examples: ["promote nvm/install.sh 4"],
  run: (key, { noLive }) => runTask((installer) => installer.promote({ ...key, live: !noLive }), report("Promoted")),
})

const reject = command({
  name: "reject",
  summary: "turn a held version down",
  description: "Turn a held version down. No sync holds the same bytes again.",
  args: versionKey,
  examples: ["reject nvm/install.sh 4"],
  run: (key) => runTask((installer) => installer.reject(key), report("Rejected")),
})

const preview = command({
  name: "preview",
  summary: "print an expiring link to a held version",
  description: "Print a link at which anyone can download a held version. For a private mapping, it takes a token too.",
  args: versionKey,
  flags: { expires: { value: "TIME", help: "how long it works, at most 7d (default: 1h)" } },
  examples: ["preview nvm/install.sh 4"],
  run: (key, { expires }) =>
    runTask(
      (installer) => installer.preview({ ...key, expires }),
      (link, publicUrl) => {
        const url = scriptUrl(publicUrl, link.path)
        return {
          value: { ...link, url },
          lines: [url],
          notices: [`This link works until ${showTime(link.expiresAt)}.`],
        }
      },
    ),
})

const revoke = command({
  name: "revoke",
  summary: "delete a leaked or harmful version for good",
  description:
    "Make every URL of a version answer 410, and delete its bytes. This can't be undone; for a faulty script, use rollback.",
  args: versionKey,
  flags: { yes: yesFlag },
  examples: ["revoke nvm/install.sh 4"],
  run: async (key, { yes }) =>
    runTask(
      shouldAsk(yes)
        ? (await import("../session/confirmed.js")).revokeAsking(key)
        : (installer) => installer.revoke(key),
      reportRevocation,
    ),
})

/** `rollback`, `promote`, `reject`, `preview` and `revoke` */
export const choiceCommands: ReadonlyArray<Command> = [rollback, promote, reject, preview, revoke]
