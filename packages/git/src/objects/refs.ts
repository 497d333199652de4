import type { GitRef, RefListing } from "@get-installer/core"

/** Where branches live among the refs. */
export const BRANCHES = "refs/heads/"

/** A ref as a repository states it. `id` differs from `commit` for an annotated tag. */
export interface StatedRef extends GitRef {
  readonly id: string
}

/** Whether a name is free of spaces and control characters. Git allows U+0080 to U+009F, but no mapping can name them. */
export const isRefText = (name: string): boolean => !/[\p{Cc} ]/u.test(name)

/** Whether a ref's name begins with one of the prefixes. */
export const matches = (name: string, prefixes: ReadonlyArray<string>): boolean =>
  prefixes.some((prefix) => name.startsWith(prefix))

/** A listing that still has the ids of annotated tags. */
export interface StatedListing extends RefListing {
  readonly refs: ReadonlyArray<StatedRef>
}

/** The refs that were asked for. `head` is the full name of the existing ref that HEAD points at. */
export const toListing = (
  refs: ReadonlyArray<StatedRef>,
  head: string | undefined,
  prefixes: ReadonlyArray<string>,
): StatedListing => ({
  refs: refs.filter(({ name }) => matches(name, prefixes)),
  defaultBranch: head?.startsWith(BRANCHES) && isRefText(head) ? head.slice(BRANCHES.length) : null,
})
