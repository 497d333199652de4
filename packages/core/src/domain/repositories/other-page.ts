import { pageAddress } from "./file-page.js"

/** A page of a repository that shows nothing of Git's, such as its issues or a release's download. */
export interface OtherPage {
  /** What it is and what to give instead, to follow "The address is". */
  readonly description: string
  /** False where a repository in a subgroup could have the same address. */
  readonly isCertain: boolean
}

const sections =
  /^(releases|tags|branches|commits?|compare|archive|downloads|issues|pulls?|pull-requests|wiki|actions|activity|settings)$/
const hostsWithoutSubgroups = ["github.com", "bitbucket.org", "codeberg.org", "gitea.com"]

/** Recognises such a page by its shape. */
export const parseOtherPage = (url: URL): OtherPage | undefined => {
  if (url.pathname.endsWith(".git") || url.pathname.includes("/_git/")) return undefined
  const { parts, upTo } = pageAddress(url)
  const dash = parts.indexOf("-", 2)
  const at = dash < 0 ? parts.findIndex((part, index) => index >= 2 && sections.test(part)) : dash
  const rest = parts.slice(dash < 0 ? at : dash + 1).join("/")
  if (at < 0 || rest === "") return undefined
  if (/^releases\/(.+\/)?downloads?\/./.test(rest)) {
    const description = `a release's download, which is not in Git. Add the mapping with --upload, and have the release job run "get-installer publish". If the script is in Git as well, give the repository, ${upTo(at)}, with the tag as the ref and the script's path in it.`
    return { description, isCertain: true }
  }
  const section = /^[\w-]+/.exec(rest)?.[0] ?? ""
  const hint = /^(releases|tags)$/.test(section) ? " To follow its releases, use the ref semver:*." : ""
  return {
    description: `the "${section}" page of a repository. Give the repository itself, ${upTo(at)}.${hint}`,
    isCertain: dash >= 0 || hostsWithoutSubgroups.includes(url.hostname),
  }
}
