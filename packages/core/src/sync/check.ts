import * as Effect from "effect/Effect"
import { Settings } from "../domain/settings.js"
import { prepareScript, rulesOf } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import type { Checked, Reading } from "./job.js"
import { advance } from "./job.js"

/** Puts each file through its mapping's checks, which give the bytes to serve. */
export const check = (readings: ReadonlyArray<Reading>): Effect.Effect<ReadonlyArray<Checked>, never, Settings> =>
  Effect.flatMap(Settings, ({ maxScriptBytes }) =>
    advance(readings, (found, job) =>
      prepareScript(found.content, { ...rulesOf(job.row), maxBytes: maxScriptBytes }).pipe(
        Effect.tap(({ notes }) => job.did(["Checked the script.", ...notes].join(" ").replace(/\.$/, ""))),
        Effect.mapBoth({
          onSuccess: (content) => ({ ...found, content }),
          onFailure: ({ code, message }) => new SyncFailure({ code, message }),
        }),
        Effect.either,
      ),
    ),
  )
