import type { SavedMapping } from "@get-installer/core"
import { hasEnded, installCommand, shellQuote } from "@get-installer/core/text"
import type { Report } from "./print.js"
import { describeSyncs } from "./sync.js"

/** What was saved, how its sync went, and what to do next. */
export const reportSaved =
  (verb: string) =>
  ({ mapping, notices, sync }: SavedMapping, publicUrl: string): Report => {
    const { publicPath, repositoryFilePath, gitRef, repositoryUrl, live, active, upload } = mapping
    const { lines, failures } = describeSyncs(sync === null ? [] : [sync])
    const path = shellQuote(publicPath)
    const next = !active
      ? ["It is inactive, so it is not served."]
      : sync === null
        ? [
            upload
              ? `To upload its script: get-installer publish ${path} FILE`
              : `To sync it now: get-installer sync ${path}`,
          ]
        : failures.length === 0 && live !== null && !hasEnded(mapping, Date.now())
          ? [`To install it: ${installCommand(publicUrl, mapping)}`]
          : []
    const saved = `${verb} ${publicPath}: ${upload ? "by upload" : `${repositoryFilePath} at ${gitRef} in ${repositoryUrl}`}`
    return { value: mapping, lines: [saved, ...lines, ...next], notices, failures }
  }
