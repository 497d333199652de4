import type { SyncResult } from "@get-installer/core"
import { shellQuote } from "@get-installer/core/internal-text"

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

/** What to print for some syncs. */
export const describeSyncs = (
  results: ReadonlyArray<SyncResult>,
): { readonly lines: ReadonlyArray<string>; readonly failures: ReadonlyArray<string> } => {
  const lines: Array<string> = []
  const failures: Array<string> = []
  for (const result of results) {
    const { publicPath, outcome, live, cause } = result
    const more = (details: ReadonlyArray<string>): ReadonlyArray<string> => details.map((line) => `  ${line}`)
    if (outcome === "failed" || live === null) {
      const still = live === null ? [] : [`Version ${live.number} is still live.`]
      failures.push(`Sync of ${publicPath} failed: ${cause}`, ...more([...still, ...advice(result)]))
    } else if (outcome === "published") {
      const origin = `${live.tag === null ? "" : `${live.tag}, `}commit ${live.commit.slice(0, 7)}`
      lines.push(
        `Published ${publicPath}: version ${live.number} (${origin}, ${live.size} bytes).`,
        ...more(live.notes),
      )
    } else {
      lines.push(`${publicPath} is up to date at version ${live.number}.`)
    }
  }
  return { lines, failures }
}
