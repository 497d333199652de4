import type { Mapping, Revocation } from "@get-installer/core"
import { counted } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { confirm } from "../terminal/input/confirm.js"
import type { Task } from "./task.js"

const requireYes = (
  lines: ReadonlyArray<string>,
  question: string,
): Effect.Effect<void, { code: string; message: string }> =>
  Effect.filterOrFail(
    Effect.promise(() => confirm(lines, question)),
    (isYes) => isYes,
    () => ({ code: "cancelled", message: "Nothing was changed." }),
  )

/** `remove`, after saying what would be lost. */
export const removeAsking =
  (path: string): Task<Mapping> =>
  (installer) =>
    Effect.gen(function* () {
      const { id, publicPath, aliases, upload } = yield* installer.show(path)
      const { total } = yield* installer.history({ mapping: id, limit: 1 })
      const lines = [
        `This deletes ${publicPath} with its ${counted(total, "version")}, its sync runs and its download counts.`,
        `Its URL${aliases.length > 0 ? `, its aliases (${aliases.join(" ")})` : ""} and its pinned URLs will answer 404.`,
        ...(upload ? ["Its scripts were uploaded, so Git can't bring them back."] : []),
        'To stop serving it and keep all that, use "edit --active false".',
      ]
      yield* requireYes(lines, `Remove ${publicPath}?`)
      return yield* installer.remove(id)
    })

/** `revoke`, after saying what would be lost. */
export const revokeAsking =
  ({ mapping, version }: { readonly mapping: string; readonly version: number }): Task<Revocation> =>
  (installer) =>
    Effect.gen(function* () {
      const { id, publicPath } = yield* installer.show(mapping)
      const found = (yield* installer.history({ mapping: id })).items.find(({ number }) => number === version)
      if (found !== undefined) {
        const lines = [
          `This deletes the script of version ${version}${found.tag ? ` (${found.tag})` : ""} for good. Its pinned URLs will answer 410.`,
          ...(found.live ? ["It is the live version. An earlier one takes its place, if there is one."] : []),
          'For a script that is only faulty, use "rollback".',
        ]
        yield* requireYes(lines, `Revoke version ${version} of ${publicPath}?`)
      }
      return yield* installer.revoke({ mapping: id, version })
    })
