import type { Backup, Restoration, UndoneDecision } from "@get-installer/core"
import { counted, shellQuote } from "@get-installer/core/text"
import { type Command, command } from "../terminal/input/command.js"
import type { Report } from "../terminal/output/print.js"

const archive = {
  value: "FILE",
  help: "a file, or s3://bucket/key",
  format: {
    // Any other address, or the dash that stands for a pipe elsewhere, would be taken for the name of a file.
    parse: (text: string) => (/^\s*-?$|^(?!s3:)[a-z][a-z\d+.-]+:\/\//i.test(text) ? undefined : text),
    advice: "Give a file, or an address like s3://bucket/backup.tar.gz.",
  },
}

const contents = ({ mappings, scripts }: Backup | Restoration): string =>
  `${counted(mappings, "mapping")} and ${counted(scripts, "script")}`

const backupReport = (file: string, result: Backup, secretFile: string | null): Report => ({
  value: { file, ...result },
  lines: [`Backed up ${contents(result)} to ${file}.`],
  notices: [
    "Keep APP_SECRET too: it is not in the backup, and stored tokens can't be read without it. " +
      `It is in ${secretFile ?? "this command's environment"}.`,
  ],
  failures: [
    ...result.lacking.map(({ sha256, fault }) => `scripts/${sha256}.sh is ${fault}, and is not in the backup.`),
    ...(result.lacking.length > 0 ? ['Run "get-installer verify --repair", and back up again.'] : []),
  ],
})

const describeUndone = ({ publicPath, decision, version }: UndoneDecision): string => {
  const path = shellQuote(publicPath)
  const setting = (was: string, flag: string): string =>
    `Warning: ${publicPath} ${was}. To set that again: get-installer edit ${path} ${flag}`
  const script = (done: string): string =>
    version === null
      ? `Warning: a script of ${publicPath} was ${done} since, and the next sync takes it for a new one. To hold it: get-installer edit ${path} --review`
      : `Warning: version ${version} of ${publicPath} was ${done} since, and that is undone. See: get-installer history ${path}`
  switch (decision) {
    case "private":
      return setting("was private, and is public now", "--private")
    case "inactive":
      return setting("was inactive, and is served now", "--active false")
    case "review":
      return setting("had its changes reviewed, and now publishes them at once", "--review")
    case "rollback":
      return script("rolled back")
    case "reject":
      return script("rejected")
    case "promote":
      return script("replaced by a promotion")
  }
}

const restoreReport = (file: string, result: Restoration, secretFile: string | null): Report => ({
  value: { file, ...result },
  lines: [`Restored ${contents(result)} from the backup of ${result.createdAt}.`],
  notices: [
    ...result.undone.map(describeUndone),
    ...result.revived.versions.map(
      ({ publicPath, number }) =>
        `Warning: a script that was revoked since is back. To revoke it again: get-installer revoke ${shellQuote(publicPath)} ${number}`,
    ),
    ...result.revived.tokens.map(
      (name) =>
        `Warning: a token that was revoked since works again. To revoke it again: get-installer token revoke ${shellQuote(name)}`,
    ),
    ...(result.lockedSecrets > 0
      ? [
          `Warning: this APP_SECRET does not open ${counted(result.lockedSecrets, "stored secret")}. ` +
            `Set APP_SECRET to the one that the backup was made with${secretFile === null ? "" : `, or put that in ${secretFile}`}. ` +
            "Scripts are served meanwhile.",
        ]
      : []),
  ],
  failures: [
    ...result.lacking.map((sha256) => `scripts/${sha256}.sh was not in the backup, and can't be served.`),
    ...(result.lacking.length > 0 ? ["To fetch what is lacking from Git: get-installer verify --repair"] : []),
  ],
})

/** `backup` */
export const backupCommand: Command = command({
  name: "backup",
  summary: "write the catalog and scripts to one archive",
  description:
    "Write one consistent archive of the catalog and the scripts. The server may be running. APP_SECRET is not in it: keep that too.",
  args: { file: archive },
  examples: ["backup backup.tar.gz", "backup s3://my-backups/monday.tar.gz"],
  run: async ({ file }) => {
    const { runBackup } = await import("../session/backups.js")
    await runBackup(file, (result, secretFile) => backupReport(file, result, secretFile))
  },
})

/** `restore` */
export const restoreCommand: Command = command({
  name: "restore",
  summary: "replace the catalog and scripts with a backup's",
  description:
    "Check an archive, and restore it to the catalog and store that the settings name, whichever kind it was made from. The server may be running.",
  args: { file: archive },
  flags: { force: { help: "replace a catalog that has data, and take over a store that is another catalog's" } },
  examples: ["restore backup.tar.gz", "restore s3://my-backups/monday.tar.gz --force"],
  run: async ({ file }, { force = false }) => {
    const { runRestore } = await import("../session/backups.js")
    await runRestore(file, force, (result, secretFile) => restoreReport(file, result, secretFile))
  },
})
