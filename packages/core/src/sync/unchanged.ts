import * as Effect from "effect/Effect"
import { Settings } from "../domain/settings.js"
import { inTurns } from "../domain/turns.js"
import { objectHash } from "../ports/git-object-id.js"
import type { ScriptStore } from "../ports/script-store.js"
import { readObject } from "../scripts/objects.js"
import type { Script } from "../scripts/prepare.js"
import type { Found, Job } from "./job.js"

const hashedAtOnce = 256 * 1024

/** Whether an id is Git's hash of a file. An integrator's source may name files in any way that says nothing of their bytes. */
export const isHashOf = (id: string, file: Uint8Array): Effect.Effect<boolean> =>
  inTurns(function* () {
    const hash = objectHash("blob", file.length)
    for (let at = 0; at < file.length; at += hashedAtOnce) {
      hash.update(file.subarray(at, at + hashedAtOnce))
      yield
    }
    return hash.digest("hex") === id
  })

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
