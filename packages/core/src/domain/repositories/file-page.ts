import * as Either from "effect/Either"

/** One way to cut a page's address into a ref and a file. */
export interface RefAndFile {
  /** Undefined when the page shows the default branch without naming it. */
  readonly ref: string | undefined
  readonly file: string
  /** Set when the address says which it is. */
  readonly kind?: "heads" | "tags" | undefined
}

/** The address of a file's page on a Git host. */
export interface FilePage {
  readonly repository: string
  /** A ref may hold `/`, so only the repository's refs tell which of these is right. The likeliest is first. */
  readonly readings: readonly [RefAndFile, ...RefAndFile[]]
}

const maxRefSegments = 16

const cuts = (segments: ReadonlyArray<string>, kind?: RefAndFile["kind"]): ReadonlyArray<RefAndFile> => {
  const [first, second, ...rest] = segments
  if (first === "refs" && (second === "heads" || second === "tags")) return cuts(rest, second)
  return segments.slice(1, maxRefSegments + 1).map((_, index) => ({
    ref: segments.slice(0, index + 1).join("/"),
    file: segments.slice(index + 1).join("/"),
    kind,
  }))
}

const pageOf = (repository: string, [first, ...others]: ReadonlyArray<RefAndFile>): FilePage | undefined =>
  first === undefined ? undefined : { repository, readings: [first, ...others] }

const azureReading = (query: URLSearchParams, file: string): RefAndFile => {
  const [, letter, ref] = /^G([BTC])(.+)$/.exec(query.get("version") ?? "") ?? []
  return { ref, file, kind: letter === "B" ? "heads" : letter === "T" ? "tags" : undefined }
}

/** Recognises a file's page by its shape alone, since most of these hosts can be self-hosted under any name. */
export const parseFilePage = (url: URL): FilePage | undefined => {
  const raw = url.pathname.split("/").filter((segment) => segment !== "")
  const parts = raw.map((segment) =>
    Either.getOrElse(
      Either.try(() => decodeURIComponent(segment)),
      () => segment,
    ),
  )
  const upTo = (end: number, origin = url.origin): string => [origin, ...raw.slice(0, end)].join("/")

  if (url.hostname === "raw.githubusercontent.com") return pageOf(upTo(2, "https://github.com"), cuts(parts.slice(2)))

  const azureFile = url.searchParams.get("path")
  if (parts.at(-2) === "_git" && azureFile) return pageOf(upTo(raw.length), [azureReading(url.searchParams, azureFile)])

  if (url.pathname.endsWith(".git")) return undefined

  const dash = parts.findIndex((part, index) => part === "-" && ["blob", "raw"].includes(parts[index + 1] ?? ""))
  if (dash > 0) {
    const type = url.searchParams.get("ref_type")
    return pageOf(upTo(dash), cuts(parts.slice(dash + 2), type === "heads" || type === "tags" ? type : undefined))
  }

  const canBeGitea = !["github.com", "bitbucket.org"].includes(url.hostname)
  const isGiteaView = (index: number): boolean =>
    canBeGitea && /^(src|raw)\/(branch|tag|commit)$/.test(parts.slice(index, index + 2).join("/"))
  // A host served under a folder has the view further along. "src" and "raw" there may as well be GitLab subgroups.
  const view = parts.findIndex(
    (part, index) => index >= 2 && (part === "blob" || isGiteaView(index) || (index === 2 && /^(src|raw)$/.test(part))),
  )
  if (view < 0) return undefined
  const rest = parts.slice(view + 1)
  const kind = rest[0] === "branch" ? "heads" : rest[0] === "tag" ? "tags" : undefined
  return pageOf(upTo(view), [...(isGiteaView(view) ? cuts(rest.slice(1), kind) : []), ...cuts(rest)])
}
