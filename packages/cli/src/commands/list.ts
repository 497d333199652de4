import type { Mapping } from "@get-installer/core"
import { hasEnded, installCommand, scriptUrl, shellQuote, unattendedCommand } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { flagsFor } from "../terminal/input/mapping-options.js"
import { mappingPath } from "../terminal/input/values.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

const statusOf = ({ lastSyncStatus, active, until, held }: Mapping): string =>
  lastSyncStatus.replace("_", " ") +
  (active ? "" : ", inactive") +
  (hasEnded({ until }, Date.now()) ? ", ended" : "") +
  (held.length > 0 ? `, ${held.length} held` : "")

const listing = (mappings: ReadonlyArray<Mapping>): ReadonlyArray<string> =>
  mappings.length === 0
    ? ["There are no mappings yet. To add one: get-installer add PATH REPOSITORY"]
    : alignColumns([
        ["PATH", "STATUS", "LIVE", "REF", "REPOSITORY"],
        ...mappings.map((mapping) => [
          mapping.publicPath,
          statusOf(mapping),
          String(mapping.live?.number ?? "-"),
          mapping.gitRef || "-",
          mapping.upload ? "(uploaded)" : mapping.repositoryUrl,
        ]),
      ])

const details = (mapping: Mapping, publicUrl: string): ReadonlyArray<string> => {
  const { live, username } = mapping
  const isServed = mapping.active && !hasEnded(mapping, Date.now())
  const rows: ReadonlyArray<readonly [string, string | false | null | undefined]> = [
    ["Path", mapping.publicPath],
    ["Aliases", mapping.aliases.join(" ")],
    ["Source", mapping.upload && `uploaded, with: get-installer publish ${shellQuote(mapping.publicPath)} FILE`],
    ["Repository", mapping.repositoryUrl],
    ["Ref", mapping.gitRef],
    ["File", mapping.repositoryFilePath],
    ["Token", mapping.hasToken && `stored${username === null ? "" : `, for the user ${username}`}`],
    ["Deploy key", mapping.deployKey],
    ["Host key", mapping.hostKey],
    ["Options", flagsFor(mapping).join(" ")],
    ["Status", statusOf(mapping)],
    ["Last error", mapping.lastSyncError],
    ["Last success", showTime(mapping.lastSuccessfulSyncAt)],
    [
      "Live",
      live ? `version ${live.number}, ${live.size} bytes, by ${live.actor} at ${showTime(live.createdAt)}` : "nothing",
    ],
    ["Commit", live && `${live.commit} ${live.commitMessage}`.trim()],
    ["Tag", live?.tag],
    [
      "Signed by",
      live?.signed &&
        `${live.signed.fingerprint} ${live.signed.name && `(${live.signed.name}) `}on the ${live.signed.object}`,
    ],
    ["SHA-256", live?.sha256],
    ...(live?.notes ?? []).map((note, index) => [index === 0 ? "Notes" : "", note] as const),
    ["Install", isServed && live && installCommand(publicUrl, mapping)],
    [
      "In scripts",
      isServed &&
        live &&
        unattendedCommand(scriptUrl(publicUrl, mapping.publicPath), { ...mapping, shell: live.shell }),
    ],
  ]
  return alignColumns(rows.flatMap(([name, value]) => (value ? [[name, value]] : [])))
}

/** `list` */
export const listCommand: Command = command({
  name: "list",
  description: "list the mappings",
  examples: ["list", "list --json"],
  run: () =>
    runTask(
      (installer) => installer.list(),
      ({ items }) => ({ value: items, lines: listing(items) }),
    ),
})

/** `show PATH` */
export const showCommand: Command = command({
  name: "show",
  description: "show a mapping and its live version",
  args: { path: mappingPath },
  examples: ["show nvm/install.sh"],
  run: ({ path }) =>
    runTask(
      (installer) => installer.show(path),
      (mapping, publicUrl) => ({ value: mapping, lines: details(mapping, publicUrl) }),
    ),
})
