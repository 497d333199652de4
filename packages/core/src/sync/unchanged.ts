import * as Effect from "effect/Effect"
import { Settings } from "../domain/settings.js"
import type { ScriptStore } from "../ports/script-store.js"
import { readObject } from "../scripts/objects.js"
import type { Script } from "../scripts/prepare.js"
import type { Found, Job } from "./job.js"

/** What a mapping keeps of a file, as `syncedFile`, to know it again. */
export const fileNote = ({ fileId, content, hook }: Found<Script>): string | null =>
  fileId === undefined || hook !== undefined ? null : `${fileId} ${content.sha256} ${content.sourceSha256}`

/**
 * The live script, if the last sync made it from the file with this id, under today's settings, and the store still has it.
 * A signature or a hook may say something new about the same file, so with those the file is always read.
 */
export const unchangedScript = (
  { row, live }: Job,
  fileId: string,
): Effect.Effect<Script | undefined, never, ScriptStore | Settings> =>
  Effect.gen(function* () {
    const { beforePublish, maxScriptBytes } = yield* Settings
    const [id, sha256 = "", sourceSha256 = ""] = (row.syncedCommit && row.syncedFile?.split(" ")) || []
    if (id !== fileId || live?.sha256 !== sha256 || live.size > maxScriptBytes) return undefined
    if (row.signers.length > 0 || row.signatures.length > 0) return undefined
    if (beforePublish !== undefined || live.hookInput !== null) return undefined
    return yield* Effect.match(readObject(live.sha256), {
      onSuccess: (bytes) => ({ sha256, sourceSha256, bytes, shell: live.shell, notes: live.notes }),
      onFailure: () => undefined,
    })
  })
