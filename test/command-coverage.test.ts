import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { expect, it, vi } from "vitest"
import { pinnedLines, runInProcess } from "./support/command-lines.js"

// Any other operation needs a command, and a line in command-lines.txt that calls it.
const withoutCommand = [
  // The CLI prints a script's address, and curl gets the bytes.
  "script",
  // `sync PATH` calls `syncAll`, for one path as for many.
  "sync",
]

const operationsOfCore = async () => {
  const { Installer, Maintenance, Memory, layer } = await vi.importActual("@get-installer/core")
  const core = layer().pipe(Layer.provide(Layer.mergeAll(Memory.catalog, Memory.store, Memory.git({}))))
  const services = await Effect.runPromise(Effect.provide(Effect.all([Installer, Maintenance]), core))
  return services.flatMap((service) => Object.keys(service))
}

it("each operation of core has a command that calls it", async () => {
  const called = new Set()
  for (const { args } of pinnedLines) {
    for (const call of (await runInProcess(args)).calls) called.add(call.split("(")[0])
  }
  expect((await operationsOfCore()).filter((name) => !called.has(name)).sort()).toEqual(withoutCommand)
})
