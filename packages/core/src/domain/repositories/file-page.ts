import * as Either from "effect/Either"

/** One way to cut a page's address into a ref and a file. */
export interface RefAndFile {
  /** Undefined when the page shows the default branch without naming it. */
  readonly ref: string | undefined
  /** Empty for the repository's top folder. */
  readonly file: string
  /** Set when the address says which it is. */
  readonly kind?: "heads" | "tags" | undefined
}

/** The address of a file's or a folder's page on a Git host. */
export interface FilePage {
  readonly repository: string
  /** A ref may hold `/`, so only the repository's refs tell which of these is right. The likeliest is first. */
  readonly readings: readonly [RefAndFile, ...RefAndFile[]]
  /** Whether the address says that it is a folder's. Gitea's don't. */
  readonly isFolder: boolean
}

/** Where the parts of a page's address are. */
interface PageAddress {
  readonly url: URL
  /** The path's segments, decoded. */
  readonly parts: ReadonlyArray<string>
  /** The address up to a segment. */
  readonly upTo: (end: number, origin?: string) => string
}

const maxRefSegments = 16

/** Decodes `%` escapes, and leaves text with a broken one as it is. */
export const percentDecoded = (text: string): string =>
  Either.getOrElse(
    Either.try(() => decodeURIComponent(text)),
    () => text,
  )

/** Cuts an address into segments. */
export const pageAddress = (url: URL): PageAddress => {
  const raw = url.pathname.split("/").filter((segment) => segment !== "")
  return {
    url,
    parts: raw.map(percentDecoded),
    upTo: (end, origin = url.origin) => [origin, ...raw.slice(0, end)].join("/"),
  }
}

const cuts = (
  segments: ReadonlyArray<string>,
  mayBeFolder: boolean,
  kind?: RefAndFile["kind"],
): ReadonlyArray<RefAndFile> => {
  const [first, second, ...rest] = segments
  if (first === "refs" && (second === "heads" || second === "tags")) return cuts(rest, mayBeFolder, second)
  const longestRef = mayBeFolder || segments.length === 1 ? segments.length : segments.length - 1
  return segments.slice(0, Math.min(longestRef, maxRefSegments)).map((_, index) => ({
    ref: segments.slice(0, index + 1).join("/"),
    file: segments.slice(index + 1).join("/"),
    kind,
  }))
}

const pageOf = (
  repository: string,
  [first, ...others]: ReadonlyArray<RefAndFile>,
  isFolder = false,
): FilePage | undefined => (first === undefined ? undefined : { repository, readings: [first, ...others], isFolder })

const azurePage = ({ url, parts, upTo }: PageAddress): FilePage | undefined => {
  const file = (url.searchParams.get("path") ?? "").replace(/^\/$/, "")
  const [, letter, ref] = /^G([BTC])(.+)$/.exec(url.searchParams.get("version") ?? "") ?? []
  if (parts.at(-2) !== "_git" || (file === "" && ref === undefined)) return undefined
  return pageOf(upTo(parts.length), [
    { ref, file, kind: letter === "B" ? "heads" : letter === "T" ? "tags" : undefined },
  ])
}

// Bitbucket Data Center has its pages under /projects or /users, and its repositories under /scm.
const dataCenterPage = ({ url, parts, upTo }: PageAddress): FilePage | undefined => {
  const at = parts.findIndex(
    (part, index) =>
      /^(projects|users)$/.test(part) && parts[index + 2] === "repos" && /^(browse|raw)$/.test(parts[index + 4] ?? ""),
  )
  if (at < 0) return undefined
  const [section, owner = "", , name = "", , ...path] = parts.slice(at)
  const project = (section === "users" ? "~" : "") + encodeURIComponent(owner.toLowerCase())
  const [, type, ref] = /^(?:refs\/(heads|tags)\/)?(.+)$/.exec(url.searchParams.get("at") ?? "") ?? []
  const kind = type === "heads" || type === "tags" ? type : undefined
  return pageOf(`${upTo(at)}/scm/${project}/${encodeURIComponent(name)}.git`, [{ ref, file: path.join("/"), kind }])
}

const gitLabPage = ({ url, parts, upTo }: PageAddress): FilePage | undefined => {
  const dash = parts.findIndex(
    (part, index) => part === "-" && /^(blob|raw|blame|edit|tree)$/.test(parts[index + 1] ?? ""),
  )
  if (dash <= 0) return undefined
  const type = url.searchParams.get("ref_type")
  const isFolder = parts[dash + 1] === "tree"
  const kind = type === "heads" || type === "tags" ? type : undefined
  return pageOf(upTo(dash), cuts(parts.slice(dash + 2), isFolder, kind), isFolder)
}

/** The page of one release or one commit, which names a ref and no file. */
const refPage = ({ parts, upTo }: PageAddress): FilePage | undefined => {
  for (let at = 2; at < parts.length; at++) {
    const rest = parts.slice(at).join("/")
    const tag = /^(?:releases\/tag|-\/tags|-\/releases(?!.*\/(?:downloads|permalink)\/))\/(.+)$/.exec(rest)?.[1]
    const ref = tag ?? /^(?:-\/)?commits?\/([\da-f]{40})$/.exec(rest)?.[1]
    if (ref !== undefined) return pageOf(upTo(at), [{ ref, file: "", kind: tag === undefined ? undefined : "tags" }])
  }
  return undefined
}

/** GitHub, Gitea and Bitbucket Cloud all put a view's name after the repository's. */
const viewPage = ({ url, parts, upTo }: PageAddress): FilePage | undefined => {
  const canBeGitea = !["github.com", "bitbucket.org"].includes(url.hostname)
  const isGiteaView = (index: number): boolean =>
    canBeGitea && /^(src|raw|media|blame|commits)\/(branch|tag|commit)$/.test(parts.slice(index, index + 2).join("/"))
  const plainViews = canBeGitea ? /^(src|raw|tree|blame|_edit)$/ : /^(src|raw|tree|blame|edit|annotate)$/
  // A host served under a folder has the view further along. "src" and "raw" there may as well be GitLab subgroups.
  const view = parts.findIndex(
    (part, index) =>
      index >= 2 &&
      (part === "blob" ||
        isGiteaView(index) ||
        (index === 2 && (plainViews.test(part) || (part === "media" && /\.(sh|ps1)$/.test(url.pathname))))),
  )
  if (view < 0) return undefined
  const rest = parts.slice(view + 1)
  const isFolder = parts[view] === "tree" || (parts[view] === "src" && url.pathname.endsWith("/"))
  if (!isGiteaView(view)) return pageOf(upTo(view), cuts(rest, isFolder), isFolder)
  if (rest.length === 1) return pageOf(upTo(view), [{ ref: undefined, file: "" }])
  const kind = rest[0] === "branch" ? "heads" : rest[0] === "tag" ? "tags" : undefined
  return pageOf(upTo(view), [...cuts(rest.slice(1), true, kind), ...cuts(rest, false)], isFolder)
}

/** Recognises a page by its shape alone, since most of these hosts can be self-hosted under any name. */
export const parseFilePage = (url: URL): FilePage | undefined => {
  const address = pageAddress(url)
  if (url.hostname === "raw.githubusercontent.com") {
    return pageOf(address.upTo(2, "https://github.com"), cuts(address.parts.slice(2), false))
  }
  if (url.pathname.endsWith(".git")) return azurePage(address)
  return azurePage(address) ?? dataCenterPage(address) ?? gitLabPage(address) ?? viewPage(address) ?? refPage(address)
}
