import * as Effect from "effect/Effect"
import type { Conflict, Forbidden, NotFound } from "../../domain/errors.js"
import { formatAlias } from "../../domain/paths/alias.js"
import type { Paths } from "../../domain/paths/service.js"
import { findMapping } from "../../records/mappings/find.js"
import { type MappingRow, mappings } from "../../records/mappings/mapping.js"
import { withinReach } from "../../records/mappings/reach.js"
import type { OperationError } from "../../records/operation.js"
import type { Stored } from "../../records/tables/table.js"
import { carryWebhooks } from "../carry-webhook.js"
import { describeNew } from "../describe-edit.js"
import type { Draft } from "../draft.js"
import { insertMapping, updateMapping } from "../write.js"
import type { Drafted } from "./draft.js"
import { located } from "./place.js"
import type { ConfigChange, ConfigPlan } from "./plan.js"

const withoutNewAliases = (draft: Draft): Draft => {
  const kept = new Set(draft.aliases([]).map(formatAlias))
  return { ...draft, aliases: (own) => own.filter((alias) => kept.has(formatAlias(alias))) }
}

// It keeps its aliases for the day when it is listed again, except for those that the file uses.
const deactivation = (row: MappingRow, used: ReadonlySet<string>): Draft => ({
  publicPath: row.publicPath,
  source: row,
  options: { active: false },
  aliases: (own) => own.filter((alias) => !used.has(formatAlias(alias)) && !used.has(alias.path)),
  notices: [],
})

const deactivateUnlisted = (
  drafted: ReadonlyArray<Drafted>,
): Stored<ReadonlyArray<ConfigChange>, NotFound | Conflict | Forbidden, Paths> =>
  Effect.gen(function* () {
    const listed = new Set(drafted.map(({ draft }) => draft.publicPath))
    const used = new Set([...listed, ...drafted.flatMap(({ draft }) => draft.aliases([]).map(formatAlias))])
    const unlisted = (yield* mappings.all(yield* withinReach)).filter(({ publicPath }) => !listed.has(publicPath))
    return yield* Effect.forEach(unlisted, (row) =>
      Effect.map(
        updateMapping(row, deactivation(row, used)),
        (details): ConfigChange => ({
          action: row.active ? "deactivate" : "change",
          publicPath: row.publicPath,
          details,
        }),
      ),
    )
  })

/** Makes the catalog what the drafts say, and tells what that changed. It belongs in a transaction. */
export const writeAll = (drafted: ReadonlyArray<Drafted>, prune: boolean): Stored<ConfigPlan, OperationError, Paths> =>
  Effect.gen(function* () {
    const pruned = prune ? yield* deactivateUnlisted(drafted) : []
    // Every alias that goes is given up before any is taken, so that one can move whatever the entries' order.
    const edits = yield* Effect.forEach(drafted, ({ place, before, draft }) =>
      before === undefined ? Effect.succeed([]) : located(place, updateMapping(before, withoutNewAliases(draft))),
    )
    const finish = (
      { before, draft }: Drafted,
      details: ReadonlyArray<string> = [],
    ): Stored<ConfigChange, NotFound | Conflict | Forbidden, Paths> =>
      Effect.gen(function* () {
        const { publicPath } = draft
        if (before === undefined) {
          yield* insertMapping(draft)
          const aliases = draft.aliases([]).map((alias) => `alias ${formatAlias(alias)}`)
          return { action: "add", publicPath, details: [...describeNew(draft), ...aliases] }
        }
        const added = draft.aliases([]).length === 0 ? [] : yield* updateMapping(yield* findMapping(before.id), draft)
        return { action: "change", publicPath, details: [...details, ...added] }
      })
    const listed = yield* Effect.forEach(drafted, (one, index) => located(one.place, finish(one, edits[index])))
    return {
      changes: [...listed, ...pruned]
        .filter(({ details }) => details.length > 0)
        .sort((a, b) => (a.publicPath < b.publicPath ? -1 : 1)),
      unchanged: listed.filter(({ details }) => details.length === 0).length,
      notices: [...new Set(drafted.flatMap(({ draft }) => draft.notices)), ...(yield* carryWebhooks(drafted))],
    }
  })
