import { GitError } from "@get-installer/core"
import type { Budget } from "../budget.js"
import { cutShort, malformed } from "../damage.js"
import type { GitObject } from "../objects/object.js"
import { type StatedRef, toListing } from "../objects/refs.js"
import { makePace } from "../pace.js"
import { readPack } from "../pack/reader.js"
import type { Reader } from "../repository.js"
import { canFilter, parseAdvertisement, parseRefList } from "./advertisement.js"
import { type Answer, linesOf, refusalError } from "./answer.js"
import { type Extent, fetchRequest, listRefsRequest } from "./requests.js"

/** A repository's `git-upload-pack` service, over HTTP or SSH. */
export interface Endpoint {
  /** What the host says first. */
  readonly greeting: Answer
  readonly post: (body: string, version: 0 | 2, signal: AbortSignal) => Promise<Answer>
  /** Where redirects led, unless only to the address's other form. Safe to show. */
  readonly movedTo?: string | undefined
}

/** Folders that take more than this are worth a few more round trips to leave on the host. */
const LARGE_LISTING_BYTES = 128 * 1024
/** Past this many round trips for single folders, all of them are fetched at once after all. */
const MAX_FOLDERS_WALKED = 8

const shortenedId = (id: string): GitError =>
  new GitError({
    reason: "commit_unavailable",
    message: `A Git host can't look up the shortened commit id ${id}. Give all 40 digits, as "git rev-parse ${id}" prints them.`,
  })

const commitsRefused = (words: string, wanted: ReadonlyArray<string>, tips: ReadonlyMap<string, string>): GitError => {
  const unlisted = wanted.filter((id) => !tips.has(id))
  const named = unlisted.find((id) => words.includes(id))
  const aboutAnObject = /not our ref|not valid|unadvertised/i.test(words)
  if (aboutAnObject && (unlisted.length === 0 || (named === undefined && /[0-9a-f]{40}/.test(words)))) {
    return new GitError({
      reason: "unreachable",
      message: "A branch or tag moved while it was being read. Sync again.",
    })
  }
  if (unlisted.length === 0) return refusalError(words)
  return new GitError({
    reason: "commit_unavailable",
    message:
      `The Git host would not give commit ${named ?? unlisted.join(" or ")}. It said: "${words}". Either the repository ` +
      "lacks it, or the host gives only the newest commit of a branch or tag. Check the id, or tag the commit and use the tag.",
  })
}

/**
 * Opens a repository on a host. What it downloads is kept in memory until it is closed. With `walk`, it fetches each
 * folder only when that is asked for, if the host allows it.
 */
export const openHosted = async (
  endpoint: Endpoint,
  budget: Budget,
  opening: AbortSignal,
  walk = false,
): Promise<Reader> => {
  const host = await parseAdvertisement(linesOf(endpoint.greeting), makePace(opening))
  const objects = new Map<string, GitObject>()
  /** For each commit that a ref leads to, an id that even a host which serves only the tips of refs accepts. */
  const tips = new Map<string, string>()
  /** Commits whose files are still on the host. */
  const withoutFiles = new Set<string>()
  let filters = canFilter(host)
  let foldersLeft = walk && filters ? MAX_FOLDERS_WALKED : 0
  /** Commits whose folders are still on the host too. */
  const withoutFolders = new Set<string>()
  let isLarge = false

  const noteTips = (refs: ReadonlyArray<StatedRef>) => {
    for (const { id, commit } of refs) if (id === commit || !tips.has(commit)) tips.set(commit, id)
  }
  if (host.version === 0) noteTips(host.refs)

  const lacking = (ids: ReadonlyArray<string>) => [...new Set(ids)].filter((id) => !objects.has(id))

  /** Returns the host's words if it refuses. */
  const download = async (ids: ReadonlyArray<string>, extent: Extent, signal: AbortSignal) => {
    const { pack, refusal } = await endpoint.post(fetchRequest(host, ids, extent), host.version, signal)
    if (refusal !== undefined) return refusal
    if (pack.length === 0) throw cutShort()
    isLarge ||= extent === "folders" && pack.length > LARGE_LISTING_BYTES * ids.length
    for (const object of await readPack(pack, budget, makePace(signal))) objects.set(object.id, object)
    return undefined
  }

  /** Whether it got the objects. Hosts turn down a filter in many ways, and the usual request shows any real fault. */
  const tryWalking = async (ids: ReadonlyArray<string>, extent: Extent, signal: AbortSignal): Promise<boolean> => {
    if (ids.length > foldersLeft) return false
    const wants = ids.map((id) => tips.get(id) ?? id)
    await download(wants, extent, signal).catch((error: unknown) => {
      if (!(error instanceof GitError) || error.retryAfterMs !== undefined) throw error
    })
    foldersLeft = lacking(ids).length > 0 ? 0 : foldersLeft - Number(extent === "folder")
    return lacking(ids).length === 0
  }

  const fetchCommits = async (ids: ReadonlyArray<string>, signal: AbortSignal) => {
    const shortened = ids.find((id) => id.length < 40)
    if (shortened !== undefined) throw shortenedId(shortened)
    const isBare = filters && (await tryWalking(ids, "commits", signal))
    const wants = ids.map((id) => tips.get(id) ?? id)
    const refusal = isBare ? undefined : await download(wants, filters ? "folders" : "snapshots", signal)
    if (refusal !== undefined) throw commitsRefused(refusal, ids, tips)
    for (const id of ids.filter((one) => objects.get(one)?.type === "commit")) {
      if (filters) withoutFiles.add(id)
      if (isBare) withoutFolders.add(id)
      else withoutFolders.delete(id)
    }
  }

  const fetchFolders = async (ids: ReadonlyArray<string>, signal: AbortSignal) => {
    if (withoutFolders.size === 0 || (await tryWalking(ids, "folder", signal))) return
    foldersLeft = 0
    await fetchCommits([...withoutFolders], signal)
  }

  const fetchTags = async (ids: ReadonlyArray<string>, signal: AbortSignal) => {
    const refusal = await download(ids, filters ? "folders" : "snapshots", signal)
    if (refusal !== undefined) throw commitsRefused(refusal, [], tips)
  }

  const fetchFiles = async (ids: ReadonlyArray<string>, signal: AbortSignal) => {
    if (filters) await download(ids, "files", signal)
    if (lacking(ids).length === 0 || withoutFiles.size === 0) return
    // The host filters, but won't give a file by its id.
    filters = false
    await fetchCommits([...withoutFiles], signal)
    withoutFiles.clear()
  }

  return {
    movedTo: endpoint.movedTo,
    isLarge: () => isLarge,
    listRefs: async (prefixes, signal) => {
      if (host.version === 0) return toListing(host.refs, host.head, prefixes)
      const answer = await endpoint.post(listRefsRequest(prefixes), host.version, signal)
      const { refs, head } = await parseRefList(linesOf(answer), makePace(signal))
      noteTips(refs)
      return toListing(refs, head, prefixes)
    },
    read: async (type, ids, signal) => {
      const wanted = lacking(ids)
      if (wanted.length > 0 && type === "commit") await fetchCommits(wanted, signal)
      if (wanted.length > 0 && type === "tag") await fetchTags(wanted, signal)
      if (wanted.length > 0 && type === "tree") await fetchFolders(wanted, signal)
      if (wanted.length > 0 && type === "blob") await fetchFiles(wanted, signal)
      return ids.map((id) => {
        const object = objects.get(id)
        if (object === undefined) throw malformed(`the host's answer lacks the ${type} ${id}`)
        return object
      })
    },
  }
}
