import type { SavedMapping } from "@get-installer/core"
import { installCommand, shellQuote } from "@get-installer/core/text"
import type { Report } from "./print.js"
import { describeSyncs } from "./sync.js"

/** What was saved, how its sync went, and what to do next. */
export const reportSaved =
  (verb: string) =>
  ({ mapping, notices, sync }: SavedMapping, publicUrl: string): Report => {
    const { publicPath, repositoryFilePath, gitRef, repositoryUrl, live, active } = mapping
    const { lines, failures } = describeSyncs(sync === null ? [] : [sync])
    const next = !active
      ? ["It is inactive, so it is not served."]
      : sync === null
        ? [`To sync it now: get-installer sync ${shellQuote(publicPath)}`]
        : failures.length === 0 && live !== null
          ? [`To install it: ${installCommand(publicUrl, mapping)}`]
          : []
    const saved = `${verb} ${publicPath}: ${repositoryFilePath} at ${gitRef} in ${repositoryUrl}`
    return { value: mapping, lines: [saved, ...lines, ...next], notices, failures }
  }
