import * as Core from "@get-installer/core"
import { Clock, Effect, Layer } from "effect"
import { expect, it } from "vitest"
import { script, url } from "./harness.js"

/** Syncs five published mappings while each read of the store fails after `waitMs`, and counts those reads. */
const readsWhenFailingAfter = (waitMs) => {
  let [isDown, reads, skipped] = [false, 0, 0]
  const clock = Object.assign(Clock.make(), { currentTimeMillis: Effect.sync(() => Date.now() + skipped) })
  const fail = Effect.suspend(() => {
    reads++
    skipped += waitMs
    return new Core.StoreError({ message: "No answer." })
  })
  const store = Layer.project(Core.Memory.store, Core.ScriptStore, Core.ScriptStore, (inner) => ({
    ...inner,
    get: (key) => Effect.suspend(() => (isDown ? fail : inner.get(key))),
  }))
  const names = ["a.sh", "b.sh", "c.sh", "d.sh", "e.sh"]
  const git = Core.Memory.git({
    [url]: { branches: { main: Object.fromEntries(names.map((name) => [name, script(name)])) } },
  })
  return Effect.gen(function* () {
    const installer = yield* Core.Installer
    for (const publicPath of names) yield* installer.add({ publicPath, repositoryUrl: url })
    const outcomes = Effect.map(installer.syncAll({}), (results) => results.map(({ outcome }) => outcome))
    isDown = true
    expect(yield* outcomes).toEqual(names.map(() => "failed"))
    isDown = false
    expect(yield* outcomes).toEqual(names.map(() => "unchanged"))
    return reads
  }).pipe(
    Effect.provide(Layer.provide(Core.layer(), Layer.mergeAll(Core.Memory.catalog, store, git))),
    Effect.withClock(clock),
    Effect.runPromise,
  )
}

it("waits for a silent store once in a sync, and asks it afresh in the next", async () => {
  expect(await readsWhenFailingAfter(8000)).toBe(1)
})

it("goes on asking a store that fails quickly, since the fault may be one object's", async () => {
  expect(await readsWhenFailingAfter(0)).toBeGreaterThanOrEqual(5)
})
