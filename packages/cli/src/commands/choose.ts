import type { Command } from "@commander-js/extra-typings"
import type { Revocation, VersionChange } from "@get-installer/core"
import { scriptUrl } from "@get-installer/core/internal-text"
import { runTask } from "../session/run-task.js"
import { countArgument } from "../terminal/input/count.js"
import { examples } from "../terminal/output/help.js"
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

/** `rollback`, `promote`, `reject`, `preview` and `revoke` */
export const choiceCommands = (program: Command): void => {
  const onVersion = (name: string, summary: string, description: string): Command<[string, number]> =>
    program
      .command(name)
      .summary(summary)
      .description(description)
      .argument("<PATH>", "the mapping's public path")
      .argument("<N>", "the version's number, as history shows it", countArgument)
      .addHelpText("after", examples(`${name} nvm/install.sh 4`))

  program
    .command("rollback")
    .summary("serve the version that was live before")
    .description(
      "Withdraw the live version and serve the one that was live before. No sync makes the same bytes live again.",
    )
    .argument("<PATH>", "the mapping's public path")
    .addHelpText("after", examples("rollback nvm/install.sh"))
    .action((mapping) => runTask((installer) => installer.rollback({ mapping }), report("Withdrew")))

  onVersion(
    "promote",
    "make a version live",
    "Make a held, withdrawn or older version live. It stays until the file in Git changes.",
  )
    .option("--no-live", "only publish it at its pinned URLs")
    .action((mapping, version, { live }) =>
      runTask((installer) => installer.promote({ mapping, version, live }), report("Promoted")),
    )

  onVersion(
    "reject",
    "turn a held version down",
    "Turn a held version down. No sync holds the same bytes again.",
  ).action((mapping, version) => runTask((installer) => installer.reject({ mapping, version }), report("Rejected")))

  onVersion(
    "preview",
    "print an expiring link to a held version",
    "Print a link at which anyone can download a held version. For a private mapping, it takes a token too.",
  )
    .option("--expires <TIME>", "how long it works, at most 7d (default: 1h)")
    .action((mapping, version, { expires }) =>
      runTask(
        (installer) => installer.preview({ mapping, version, expires }),
        (preview, publicUrl) => {
          const url = scriptUrl(publicUrl, preview.path)
          return {
            value: { ...preview, url },
            lines: [url],
            notices: [`This link works until ${showTime(preview.expiresAt)}.`],
          }
        },
      ),
    )

  onVersion(
    "revoke",
    "delete a leaked or harmful version for good",
    "Make every URL of a version answer 410, and delete its bytes. This can't be undone; for a faulty script, use rollback.",
  ).action((mapping, version) => runTask((installer) => installer.revoke({ mapping, version }), reportRevocation))
}
