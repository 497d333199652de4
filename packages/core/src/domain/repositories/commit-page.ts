import { httpsOfSsh } from "./address.js"

/** Where a forge shows a commit. Undefined for an upload or a local repository. */
export const commitPage = (repositoryUrl: string, commit: string): string | undefined => {
  const web = (httpsOfSsh(repositoryUrl) ?? repositoryUrl).replace(/\.git$/, "")
  if (!/^https?:\/\//.test(web) || !/^[\da-f]{40}$/.test(commit)) return undefined
  // Bitbucket, in the cloud and as Data Center, has addresses of its own. GitLab redirects from the usual one.
  const dataCenter = web.replace(/\/scm\/([^/]+)\/([^/]+)$/, "/projects/$1/repos/$2")
  const isBitbucket = dataCenter !== web || web.startsWith("https://bitbucket.org/")
  return isBitbucket ? `${dataCenter}/commits/${commit}` : `${web}/commit/${commit}`
}
