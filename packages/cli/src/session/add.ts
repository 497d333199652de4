import type { NewMapping, SavedMapping } from "@get-installer/core"
import { parseAddress } from "@get-installer/core/host"
import { shellQuote } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { Task } from "./task.js"

/** The `edit` that does to an existing mapping what this `add` was meant to. `flags` are the words of its other flags. */
const sameAsEdit = ({ publicPath, repositoryUrl, gitRef, sync }: NewMapping, flags: ReadonlyArray<string>): string => {
  const address = Either.getOrUndefined(parseAddress(repositoryUrl ?? ""))
  const source = repositoryUrl === undefined ? [] : ["--repository", address?.token ? address.url : repositoryUrl]
  // `add` takes the default branch by itself, and `edit` keeps the ref.
  const ref = source.length > 0 && gitRef === undefined && address?.page === undefined ? ["--ref", "HEAD"] : []
  const more = [address?.token ? "--token-stdin" : [], source.length > 0 && sync === undefined ? "--sync" : []].flat()
  return ["get-installer", "edit", publicPath, ...source, ...ref, ...flags, ...more].map(shellQuote).join(" ")
}

/** The work of `add`. Where the path is taken, as after a mistyped repository, the error has the command that is needed. */
export const addTask =
  (input: NewMapping, flags: ReadonlyArray<string>): Task<SavedMapping> =>
  (installer) =>
    Effect.mapError(installer.add(input), (error) =>
      error.code === "conflict" && error.message.includes("already exists")
        ? { code: error.code, message: `${error.message}\nTo change it: ${sameAsEdit(input, flags)}` }
        : error,
    )
