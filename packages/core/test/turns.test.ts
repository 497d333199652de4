import { Effect, Fiber } from "effect"
import { afterEach, beforeEach, expect, it, vi } from "vitest"
import { inTurns } from "../src/domain/turns.js"
import { prepareScript } from "../src/scripts/prepare.js"

// With a clock that races, every chance to pause is taken, so the turns can be counted on any machine.
let now = 1e9
beforeEach(() => {
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000))
})
afterEach(() => vi.restoreAllMocks())

const count = 20_000

it.each([
  ["function", `main() {\n${"echo hello\n".repeat(count)}}\nmain\n`],
  ["brace group", `{\n${"true && false\n".repeat(count)}}\n`],
  ["command", `echo ${"word ".repeat(count)}\n`],
  ["quotation", `echo "${"$a ".repeat(count)}"\n`],
  ["substitution", `a=$(${"echo hello;".repeat(count)})\n`],
  ["here-document", `cat <<END\n${"text\n".repeat(count)}END\n`],
])("other work goes on while one large %s is checked", async (_, body) => {
  // Until the hashing, which has turns of its own, nothing but the checks can give way: a syntax error ends them there.
  const file = Buffer.from(`#!/bin/bash\n${body}fi\n`)
  let turns = 0
  const tick = () => {
    turns++
    next = setImmediate(tick)
  }
  let next = setImmediate(tick)
  const rules = { exact: false, check: true, guard: false, maxBytes: 2 ** 24 }
  const { message } = await Effect.runPromise(Effect.flip(prepareScript(file, rules)))
  clearImmediate(next)
  expect(message).toContain('"fi" is out of place')
  expect(turns).toBeGreaterThan(count / 100)
})

it("work ends when its fiber is interrupted", async () => {
  let steps = 0
  const fiber = Effect.runFork(
    inTurns(function* () {
      for (; ; steps++) yield
    }),
  )
  await vi.waitFor(() => expect(steps).toBeGreaterThan(0))
  await Effect.runPromise(Fiber.interrupt(fiber))
  const atInterruption = steps
  for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate)
  expect(steps).toBe(atInterruption)
})
