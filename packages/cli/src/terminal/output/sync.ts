import type { SyncResult } from "@get-installer/core"
import { shellQuote } from "@get-installer/core/text"

const advice = ({ code, publicPath }: SyncResult): ReadonlyArray<string> => {
  const edit = `get-installer edit ${shellQuote(publicPath)} --sync`
  switch (code) {
    case "git_unauthorized":
    case "wrong_secret":
      return [`To enter a token: ${edit} --token-stdin`]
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

const describeSuccess = ({ publicPath, outcome, live, version }: SyncResult): ReadonlyArray<string> => {
  if (version === null || (outcome === "unchanged" && version.live))
    return [`${publicPath} is up to date at version ${live?.number}.`]
  const { number, tag, commit, size, notes, status, holdReason } = version
  const what = `version ${number} (${tag === null ? "" : `${tag}, `}commit ${commit.slice(0, 7)}, ${size} bytes)`
  if (outcome === "published") return [`Published ${publicPath}: ${what}.`, ...notes]
  const stays = live === null ? "No version is live." : `Version ${live.number} stays live.`
  const path = shellQuote(publicPath)
  if (outcome === "held") {
    const next = [`diff ${path}`, ...["preview", "promote", "reject"].map((verb) => `${verb} ${path} ${number}`)]
    return [
      `${publicPath}: ${what} is held. ${holdReason} ${stays}`,
      ...notes,
      ...next.map((command) => `get-installer ${command}`),
    ]
  }
  return [
    `${publicPath}: Git still has ${what}, which ${status === "published" ? "another was promoted over" : `is ${status}`}. ${stays}`,
    ...(status === "revoked" ? [] : [`To serve it: get-installer promote ${path} ${number}`]),
  ]
}

/** What to print for some syncs. */
export const describeSyncs = (
  results: ReadonlyArray<SyncResult>,
): { readonly lines: ReadonlyArray<string>; readonly failures: ReadonlyArray<string> } => {
  const lines: Array<string> = []
  const failures: Array<string> = []
  for (const result of results) {
    const { publicPath, outcome, live, cause, notices } = result
    if (outcome === "failed") {
      const still = live === null ? [] : [`Version ${live.number} is still live.`]
      failures.push(`Sync of ${publicPath} failed: ${cause}`, ...indented([...still, ...notices, ...advice(result)]))
    } else {
      const [first = "", ...details] = describeSuccess(result)
      lines.push(first, ...indented([...details, ...notices]))
    }
  }
  return { lines, failures }
}
