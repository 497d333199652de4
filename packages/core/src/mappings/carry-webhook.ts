import * as Effect from "effect/Effect"
import { repositoryKey } from "../domain/repositories/key.js"
import { isUpload } from "../domain/repositories/upload.js"
import { audit } from "../records/audit.js"
import { mappingsOf, moveWebhook, webhooks } from "../records/jobs/webhook.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import type { Draft } from "./draft.js"

/** A mapping as it was, and what has been written over it. */
interface Edit {
  readonly before: MappingRow | undefined
  readonly draft: Draft
}

const carry = (from: string, to: string, publicPath: string): Stored<ReadonlyArray<string>> =>
  Effect.gen(function* () {
    const webhook = yield* webhooks.first({ repository: from })
    if (webhook === undefined) return []
    const command = `get-installer webhook ${publicPath}`
    const left = `The webhook of ${from} no longer covers ${publicPath}`
    if ((yield* webhooks.count({ repository: to })) > 0) {
      return [`${left}. ${to} has its own: check that it is set at the Git host (${command}).`]
    }
    if ((yield* mappingsOf(from)).length > 0) {
      return [
        `${left}, since other mappings still have that address. After a rename, change those too, and the webhook ` +
          `follows the last one. Otherwise a webhook must be set again at the Git host (${command}).`,
      ]
    }
    yield* moveWebhook(webhook, to)
    yield* audit("webhook.move", publicPath, `from ${from} to ${to}`)
    return [
      `The webhook now covers ${to}, with the same URL and secret. After a rename there is nothing to do. ` +
        `For another repository, it must be set again at the Git host (${command}).`,
    ]
  })

/**
 * Lets a webhook follow the last of its mappings to a new address, since a renamed repository goes on delivering to it.
 * Gives notices of what became of each. Call it in the transaction of the edits, after them all.
 */
export const carryWebhooks = (edits: ReadonlyArray<Edit>): Stored<ReadonlyArray<string>> =>
  Effect.gen(function* () {
    const notices: Array<string> = []
    for (const { before, draft } of edits) {
      if (before === undefined || isUpload(draft.source)) continue
      const [from, to] = [repositoryKey(before.repositoryUrl), repositoryKey(draft.source.repositoryUrl)]
      if (from !== to) notices.push(...(yield* carry(from, to, draft.publicPath)))
    }
    return notices
  })
