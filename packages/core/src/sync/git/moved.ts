import type { GitRemote, GitRepository } from "../../ports/git-source.js"
import { type Job, plainText } from "../job.js"
import { redact } from "./remote.js"

/** Tells each job that the host redirected, once however often the visit starts over. */
export const noteRedirect = ({ movedTo }: GitRepository, remote: GitRemote, jobs: ReadonlyArray<Job>): void => {
  if (movedTo === undefined) return
  const notice = plainText(
    `The repository redirects to ${redact(movedTo, remote)}. If it has moved, set that as the mapping's repository: ` +
      "whoever takes the old name could publish here.",
  )
  for (const job of jobs) if (!job.notices.includes(notice)) job.notice(notice)
}
