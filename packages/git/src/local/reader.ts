import * as fs from "node:fs"
import { GitError } from "@get-installer/core"
import type { Budget } from "../budget.js"
import { malformed } from "../damage.js"
import { MAX_TAG_DEPTH } from "../limits.js"
import { type GitObject, type ObjectType, tagTarget } from "../objects/object.js"
import type { Reader } from "../repository.js"
import { findLayout, readText } from "./layout.js"
import { listLocalRefs } from "./refs.js"

const unavailable = (message: string): GitError => new GitError({ reason: "commit_unavailable", message })

/** Opens a repository on this machine. Only what is committed is read, never the work tree. */
export const openLocal = async (path: string, budget: Budget): Promise<Reader> => {
  const layout = await findLayout(path)
  const { default: git } = await import("isomorphic-git")
  const cache = {}

  const unlessNotFound = (cause: unknown): undefined => {
    if (cause instanceof git.Errors.NotFoundError) return undefined
    if (cause instanceof git.Errors.AmbiguousError) throw ambiguous(cause.data.short)
    throw new GitError({
      reason: "unsupported",
      message: `The repository at ${path} is damaged, unreadable, or has a pack over 2 GiB. Check it with "git fsck", or use its HTTPS address.`,
      cause,
    })
  }

  const ambiguous = (id: string) => unavailable(`More than one object in ${path} begins with ${id}. Give more digits.`)

  const expand = async (id: string): Promise<string | undefined> => {
    if (id.length === 40) return id
    const found = await Promise.all(
      layout.stores.map((gitdir) => git.expandOid({ fs, gitdir, oid: id, cache }).catch(unlessNotFound)),
    )
    const [only, other] = new Set(found.filter((full) => full !== undefined))
    if (other !== undefined) throw ambiguous(id)
    return only
  }

  const find = async (id: string): Promise<GitObject | undefined> => {
    for (const gitdir of layout.stores) {
      const found = await git.readObject({ fs, gitdir, oid: id, format: "content", cache }).catch(unlessNotFound)
      if (found?.format !== "content") continue
      budget.hold(found.object.length)
      return { id, type: found.type, content: Buffer.from(found.object) }
    }
    return undefined
  }

  const peel = async (id: string, depth = 0): Promise<string> => {
    if (depth > MAX_TAG_DEPTH) throw malformed(`a tag leads through more than ${MAX_TAG_DEPTH} tags`)
    const object = await find(id)
    return object?.type === "tag" ? peel(tagTarget(object), depth + 1) : id
  }

  const missing = async (type: ObjectType, id: string): Promise<GitError> => {
    if (type !== "commit") {
      return unavailable(
        `${path} lacks the ${type} ${id}: it is a partial clone, or damaged. Use a full clone, or its HTTPS address.`,
      )
    }
    const shallow = (await readText(layout.common, "shallow")) !== undefined
    const advice = shallow
      ? 'It is a shallow clone: run "git fetch --unshallow" there, or check the id.'
      : "Check the id."
    return unavailable(`There is no commit ${id} in ${path}. ${advice}`)
  }

  return {
    listRefs: (prefixes) => listLocalRefs(layout, prefixes, peel),
    read: async (type, ids, signal) => {
      const objects: Array<GitObject> = []
      for (const id of ids) {
        signal.throwIfAborted()
        const full = await expand(id)
        const object = full === undefined ? undefined : await find(full)
        if (object === undefined) throw await missing(type, id)
        objects.push(object)
      }
      return objects
    },
  }
}
