import { isRefText } from "../objects/refs.js"
import type { Advertisement } from "./advertisement.js"
import { DELIMITER, FLUSH, packetLine } from "./packet-lines.js"

/** Longer than any ref's name, and short enough for a packet. */
const MAX_PREFIX = 4096

/** How much to send: commits with their files, with only their folders, or with neither; one folder; or single files. */
export type Extent = "snapshots" | "folders" | "commits" | "folder" | "files"

const FILTERS: Partial<Record<Extent, string>> = { folders: "blob:none", commits: "tree:0", folder: "tree:0" }

const frame = (lines: ReadonlyArray<string>): string => lines.map(packetLine).join("")

const command = (name: string, lines: ReadonlyArray<string>): string =>
  packetLine(`command=${name}`) + DELIMITER + frame(lines) + FLUSH

/** Asks for HEAD and the refs under `prefixes`. A prefix that no ref can have is left out. */
export const listRefsRequest = (prefixes: ReadonlyArray<string>): string => {
  const possible = new Set(["HEAD", ...prefixes.filter((prefix) => isRefText(prefix) && prefix.length <= MAX_PREFIX)])
  return command("ls-refs", ["peel", "symrefs", ...[...possible].map((prefix) => `ref-prefix ${prefix}`)])
}

/** Asks for a pack, without history where the host can leave it out. */
export const fetchRequest = (
  { version, features }: Advertisement,
  ids: ReadonlyArray<string>,
  extent: Extent,
): string => {
  const wants = ids.map((id) => `want ${id}`)
  const depth = extent !== "files" && extent !== "folder" && features.has("shallow") ? ["deepen 1"] : []
  const filter = extent in FILTERS ? [`filter ${FILTERS[extent]}`] : []
  if (version === 2) return command("fetch", ["no-progress", "ofs-delta", ...wants, ...depth, ...filter, "done"])
  const band = features.has("side-band-64k") ? "side-band-64k" : "side-band"
  // Nothing is negotiated, but Azure DevOps turns away a client that doesn't ask for multi_ack_detailed.
  const chosen = ["multi_ack_detailed", band, "ofs-delta", "shallow", "no-progress", "filter"].filter((name) =>
    features.has(name),
  )
  return frame([[wants[0], ...chosen].join(" "), ...wants.slice(1), ...depth, ...filter]) + FLUSH + packetLine("done")
}
