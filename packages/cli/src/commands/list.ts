import type { Mapping, MappingQuery } from "@get-installer/core"
import { hasEnded, installCommand, scriptUrl, shellQuote, unattendedCommand } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { flagsFor } from "../terminal/input/mapping-options.js"
import { mappingPath, oneOf } from "../terminal/input/values.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

const statusOf = ({ lastSyncStatus, active, until, held }: Mapping): string =>
  lastSyncStatus.replace("_", " ") +
  (active ? "" : ", inactive") +
  (hasEnded({ until }, Date.now()) ? ", ended" : "") +
  (held.length > 0 ? `, ${held.length} held` : "")

const filters = {
  failing: { status: "failed" },
  failed: { status: "failed" },
  success: { status: "success" },
  "never-synced": { status: "never_synced" },
  held: { held: true },
  active: { active: true },
  inactive: { active: false },
} as const satisfies Record<string, MappingQuery>

const statuses = Object.keys(filters).filter((name): name is keyof typeof filters => name in filters)

const listing = (mappings: ReadonlyArray<Mapping>, isFiltered: boolean): ReadonlyArray<string> =>
  mappings.length === 0
    ? [isFiltered ? "No mapping matches." : "There are no mappings yet. To add one: get-installer add PATH REPOSITORY"]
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
  aliases: ["ls"],
  description: "list the mappings",
  args: {
    text: { value: "TEXT", help: "only those with this in their path, repository, ref or file", optional: true },
  },
  flags: {
    status: { value: "STATUS", help: "only those in this state", format: oneOf(statuses) },
    search: { value: "TEXT", help: "the same as the argument" },
    quiet: { help: "print only the paths", aliases: ["-q"] },
  },
  examples: ["list", "list nvm", "list --status failing", "list --json"],
  run: ({ text }, { status, search = text, quiet }) => {
    const query = (status ?? search) === undefined ? undefined : { search, ...(status && filters[status]) }
    return runTask(
      (installer) => (query ? installer.list(query) : installer.list()),
      ({ items }, _, { isAbsent }) => ({
        value: items,
        lines: quiet || isAbsent ? items.map(({ publicPath }) => publicPath) : listing(items, query !== undefined),
      }),
    )
  },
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
