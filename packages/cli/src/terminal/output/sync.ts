import type { SyncResult } from "@get-installer/core"
import { shellQuote } from "@get-installer/core/text"

const advice = ({ code, cause, publicPath, live }: SyncResult): ReadonlyArray<string> => {
  if (cause?.includes("deploy key")) return [`Then: get-installer sync ${shellQuote(publicPath)}`]
  const edit = `get-installer edit ${shellQuote(publicPath)} --sync`
  // Hosts ask for a token when there is no such repository, too.
  const elsewhere = `If the address is wrong: ${edit} --repository URL`
  switch (code) {
    case "git_unauthorized":
    case "wrong_secret":
      return [
        `To enter a token: ${edit} --token-stdin`,
        ...(live === null && code !== "wrong_secret" ? [elsewhere] : []),
      ]
    case "git_not_found":
    case "git_unsupported":
    case "git_unreachable":
    case "empty_repository":
      return live === null ? [elsewhere] : []
    case "unknown_ref":
    case "ambiguous_ref":
      return [`To change the ref: ${edit} --ref REF`]
    case "file_missing":
    case "not_a_file":
      return [`To change the file: ${edit} --file FILE`]
    default:
      return []
  }
}

const indented = (lines: ReadonlyArray<string>): ReadonlyArray<string> => lines.map((line) => `  ${line}`)

/** Where a sync's script came from. */
type Origin = "git" | "upload"

const describeSuccess = ({ publicPath, outcome, live, version }: SyncResult, origin: Origin): ReadonlyArray<string> => {
  if (version === null || (outcome === "unchanged" && version.live))
    return [`${publicPath} is up to date at version ${live?.number}.`]
  const { number, tag, commit, size, notes, status, holdReason } = version
  const facts = [tag, commit && `commit ${commit.slice(0, 7)}`, `${size} bytes`]
  const what = `version ${number} (${facts.filter(Boolean).join(", ")})`
  const stays = live === null ? "No version is live." : `Version ${live.number} stays live.`
  if (outcome === "published") return [`Published ${publicPath}: ${what}.${version.live ? "" : ` ${stays}`}`, ...notes]
  const path = shellQuote(publicPath)
  if (outcome === "held") {
    const next = [`diff ${path}`, ...["preview", "promote", "reject"].map((verb) => `${verb} ${path} ${number}`)]
    return [
      `${publicPath}: ${what} is held. ${holdReason} ${stays}`,
      ...notes,
      ...next.map((command) => `get-installer ${command}`),
    ]
  }
  const [found, passed] =
    origin === "git" ? ["Git still has", "another was promoted over"] : ["that script is", "is not live"]
  return [
    `${publicPath}: ${found} ${what}, which ${status === "published" ? passed : `is ${status}`}. ${stays}`,
    ...(status === "revoked" ? [] : [`To serve it: get-installer promote ${path} ${number}`]),
  ]
}

/** What to print for some syncs. */
export const describeSyncs = (
  results: ReadonlyArray<SyncResult>,
  origin: Origin = "git",
): { readonly lines: ReadonlyArray<string>; readonly failures: ReadonlyArray<string> } => {
  const lines: Array<string> = []
  const failures: Array<string> = []
  for (const result of results) {
    const { publicPath, outcome, live, cause, notices } = result
    if (outcome === "failed") {
      const still = live === null ? [] : [`Version ${live.number} is still live.`]
      failures.push(
        `${origin === "git" ? "Sync" : "Upload"} of ${publicPath} failed: ${cause}`,
        ...indented([...still, ...notices, ...advice(result)]),
      )
    } else {
      const [first = "", ...details] = describeSuccess(result, origin)
      lines.push(first, ...indented([...details, ...notices]))
    }
  }
  return { lines, failures }
}
