import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { Settings } from "../domain/settings.js"
import type { ScriptStore } from "../ports/script-store.js"
import type { Stored } from "../records/tables/table.js"
import type { VersionRow } from "../records/versions/version.js"
import { hasBytes, toVersion, versions } from "../records/versions/version.js"
import { inspectObject } from "../scripts/objects.js"
import type { Script } from "../scripts/prepare.js"
import { rulesOf } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import { askHook } from "./hook.js"
import type { Checked, Found, Reading } from "./job.js"
import { advance, failed, type Job } from "./job.js"
import { isSigned, requireUntouched, wouldBreakSignature } from "./signed.js"
import { requireSigner } from "./signers/upload.js"
import { makeVerdicts, type Verdicts } from "./verdicts.js"

/** The script of a version that the same source was made into before, if the store still has it. */
const scriptOf = (version: VersionRow | undefined): Effect.Effect<Script | undefined, SyncFailure, ScriptStore> =>
  version === undefined
    ? Effect.succeed(undefined)
    : Effect.mapBoth(inspectObject(version.sha256), {
        onSuccess: (bytes) => (typeof bytes === "string" ? undefined : { ...version, bytes }),
        onFailure: ({ code, message }) => new SyncFailure({ code, message }),
      })

/**
 * Makes a file into the script to serve. A source that has been through `beforePublish` keeps the bytes that it got then,
 * so a hook whose output differs each time makes no new version. `made` has those of the sync that is under way.
 */
const checkFile = (
  found: Found<Uint8Array>,
  job: Job,
  main: Job,
  made: Map<string, Script>,
  verdicts: Verdicts,
): Stored<Found<Script>, SyncFailure, ScriptStore | Settings> =>
  Effect.gen(function* () {
    if (found.unchanged !== undefined) return { ...found, content: found.unchanged }
    const prepare = (file: Uint8Array, by: typeof rules, whose = ""): Effect.Effect<Script, SyncFailure> =>
      Effect.mapError(
        verdicts.prepare(file, by),
        ({ code, message }) => new SyncFailure({ code, message: whose + message }),
      )
    const { row } = job
    const { maxScriptBytes, beforePublish } = yield* Settings
    const rules = { ...rulesOf(row), maxBytes: maxScriptBytes }
    const sourceSha256 = yield* verdicts.hashOf(found.content)
    const unchecked = { ...rules, check: false, guard: false }
    if (isSigned(found)) yield* requireUntouched(found, yield* prepare(found.content, unchecked), rules.guard)
    const hooked = (yield* versions.all({ mappingId: row.id, sourceSha256 }, "-number")).filter(
      ({ hookInput }) => hookInput !== null,
    )
    if (beforePublish === undefined && hooked.length === 0)
      return { ...found, content: yield* prepare(found.content, rules) }

    // Not yet checked, since the hook may be what makes it valid.
    const plain = yield* prepare(found.content, unchecked)
    const input = `${plain.sha256}${rules.guard ? " guarded" : ""}`
    const fits = ({ sha256 }: Pick<Script, "sha256">): boolean => !isSigned(found) || sha256 === sourceSha256
    const same = hooked.filter((version) => version.hookInput === input && hasBytes(version) && fits(version))
    const earlier = same.find(({ id }) => id === row.liveVersionId) ?? same[0]
    const justMade = made.get(`${row.id} ${input}`)
    const kept = justMade && fits(justMade) ? justMade : yield* scriptOf(earlier)
    const isNew =
      kept === undefined || earlier?.id !== row.syncedVersionId || !main.hasRead({ ...found, commit: found.commit.id })
    const candidate = {
      ...{ publicPath: row.publicPath, bytes: plain.bytes, commit: found.commit.id, tag: found.tag },
      live: main.live === undefined ? null : toVersion(main.live, row),
    }
    const ruling = beforePublish !== undefined && isNew ? yield* askHook(beforePublish, candidate) : undefined

    const changed =
      ruling?.bytes !== undefined && Buffer.compare(ruling.bytes, plain.bytes) !== 0 ? ruling.bytes : undefined
    if (changed !== undefined && isSigned(found))
      return yield* wouldBreakSignature("the change by beforePublish", "Make that change before you sign it.")
    const script =
      kept ??
      (changed === undefined
        ? yield* prepare(found.content, rules)
        : yield* Effect.map(prepare(changed, rules, "As beforePublish changed it: "), (made) => ({
            ...made,
            notes: ["It was changed by beforePublish.", ...made.notes],
          })))
    made.set(`${row.id} ${input}`, script)
    // What the hook has held waits for a person, whatever it says later.
    const hold = hooked.find(({ status, hookHold }) => status === "held" && hookHold !== null)?.hookHold ?? ruling?.hold
    return {
      ...found,
      content: { ...script, sourceSha256 },
      hold: hold ?? found.hold,
      hook: { input, hold: hold ?? null },
    }
  })

/** Puts each file through its mapping's checks and the integrator's hook, which give the bytes to serve. */
export const check = (
  readings: ReadonlyArray<Reading>,
): Stored<ReadonlyArray<Checked>, never, ScriptStore | Settings> =>
  Effect.gen(function* () {
    const mainOf = new Map(readings.flatMap(({ job }) => job.earlier.map((side) => [side, job])))
    const made = new Map<string, Script>()
    const verdicts = makeVerdicts()
    // When the hook fails on any release of a mapping, it is not asked again, and none of them is published.
    const broken = new Map<number, SyncFailure>()
    const checked = yield* advance(readings, (found, job) => {
      const failure = broken.get(job.row.id)
      if (failure !== undefined) return Effect.succeed(Either.left(failure))
      return requireSigner(found, job).pipe(
        Effect.flatMap((signed) => checkFile(signed, job, mainOf.get(job) ?? job, made, verdicts)),
        Effect.tap(({ content, unchanged }) => {
          if (!unchanged) job.did(["Checked the script.", ...content.notes].join(" ").replace(/\.$/, ""))
        }),
        Effect.map(Either.right),
        Effect.catchTag("SyncFailure", (fault) => {
          if (fault.code === "hook_failed") broken.set(job.row.id, fault)
          return Effect.succeed(Either.left(fault))
        }),
      )
    })
    return checked.map((standing) => {
      const failure = broken.get(standing.job.row.id)
      return failure === undefined ? standing : failed(standing.job, failure)
    })
  })
