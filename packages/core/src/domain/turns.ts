import { setImmediate } from "node:timers"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Scheduler from "effect/Scheduler"

/** A computation that can be paused wherever it yields. */
export type Work<A> = Generator<void, A, void>

const shortestTurnMs = 1
const longestTurnMs = 10
const stepsBetweenPauses = 64
let steps = 0

// All the work of a process shares one turn in each round of the event loop, since there is only one loop.
const waiting: Array<() => void> = []
let turnEnds: number | undefined
let workedAt = 0
let lastPauseMs = 0

const beginTurn = (lengthMs: number): number => {
  setImmediate(nextTurn)
  turnEnds = performance.now() + lengthMs
  return turnEnds
}

const isTurnOver = (): boolean => {
  workedAt = performance.now()
  return workedAt > (turnEnds ?? beginTurn(shortestTurnMs))
}

const nextTurn = (): void => {
  // On a busy server a turn is as long as the requests take, so that transactions still end. One slow round is not that.
  const pauseMs = performance.now() - workedAt
  const othersMs = Math.min(pauseMs, lastPauseMs)
  lastPauseMs = pauseMs
  turnEnds = undefined
  if (waiting.length === 0) return
  beginTurn(Math.min(Math.max(othersMs, shortestTurnMs), longestTurnMs))
  do waiting.shift()?.()
  while (waiting.length > 0 && !isTurnOver())
}

const usual = Scheduler.defaultScheduler

// Effect's own scheduler yields only to other fibers. With SQLite's synchronous driver, no request would get in between.
const turnTaker: Scheduler.Scheduler = {
  // Coming back from a yield takes a dozen of a fiber's steps, so with much fewer between yields it would never get on.
  shouldYield: (fiber) =>
    fiber.currentOpCount % stepsBetweenPauses === 0 && isTurnOver() ? 0 : usual.shouldYield(fiber),
  scheduleTask: (task, ...rest) => (isTurnOver() ? void waiting.push(task) : usual.scheduleTask(task, ...rest)),
}

// A ManagedRuntime keeps the scheduler that it was built with, which by then only hands on to the usual one.
const isUsual = (scheduler: Scheduler.Scheduler): boolean =>
  scheduler === usual || (scheduler instanceof Scheduler.SyncScheduler && scheduler.deferred)

/** Runs an Effect in short turns, between which a server answers requests. A caller's own scheduler stays. */
export const takingTurns = <A, E, R>(work: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.locallyWith(work, FiberRef.currentScheduler, (current) => (isUsual(current) ? turnTaker : current))

/** Whether a loop should yield now. A yield passes through every caller, which is too slow to do at each step. */
export const isDue = (): boolean => {
  steps = (steps + 1) % stepsBetweenPauses
  return steps === 0
}

/** Does a long computation in such turns. Unlike a thread, this needs no file. */
export const inTurns = <A>(work: () => Work<A>): Effect.Effect<A> =>
  Effect.async((resume, signal) => {
    const running = work()
    const advance = (): void => {
      if (signal.aborted) return
      try {
        let step = running.next()
        while (!step.done && !isTurnOver()) step = running.next()
        if (step.done) resume(Effect.succeed(step.value))
        else waiting.push(advance)
      } catch (defect) {
        resume(Effect.die(defect))
      }
    }
    advance()
  })

/** Does a computation that is known to be short, without a pause. */
export const atOnce = <A>(work: Work<A>): A => {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** The first item that passes a test. */
export function* first<A>(items: Iterable<A>, test: (item: A) => boolean): Work<A | undefined> {
  for (const item of items) {
    if (test(item)) return item
    if (isDue()) yield
  }
  return undefined
}

/** The items that pass a test. */
export function* those<A>(items: Iterable<A>, test: (item: A) => boolean): Work<ReadonlyArray<A>> {
  const passed: Array<A> = []
  for (const item of items) {
    if (test(item)) passed.push(item)
    if (isDue()) yield
  }
  return passed
}

/** What a function makes of each item, leaving out undefined. */
export function* gathered<A, B>(items: Iterable<A>, make: (item: A) => B | undefined): Work<ReadonlyArray<B>> {
  const made: Array<B> = []
  for (const item of items) {
    const one = make(item)
    if (one !== undefined) made.push(one)
    if (isDue()) yield
  }
  return made
}

/** The items in order. Equal ones keep theirs. */
export function* sorted<A extends object>(
  items: ReadonlyArray<A>,
  compare: (a: A, b: A) => number,
): Work<ReadonlyArray<A>> {
  yield
  if (items.length <= 512) return items.toSorted(compare)
  const half = items.length >> 1
  const [left, right] = [yield* sorted(items.slice(0, half), compare), yield* sorted(items.slice(half), compare)]
  const merged: Array<A> = []
  let taken = 0
  for (const item of left) {
    for (let other = right[taken]; other !== undefined && compare(other, item) < 0; other = right[++taken])
      merged.push(other)
    merged.push(item)
    if (isDue()) yield
  }
  return merged.concat(right.slice(taken))
}
