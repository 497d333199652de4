import { type Context, createContext, runInContext } from "node:vm"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"

const maxDepth = 8
// A pattern becomes a regular expression, and a few dozen characters can make one that runs for years.
const patienceMs = 500
const pathsAtOnce = 200

/** Gives those of some paths that match, or why it can't. */
export type Matcher = (paths: ReadonlyArray<string>) => Either.Either<ReadonlyArray<string>, string>

let context: Context | undefined

// Only code that is run through `vm` can be stopped in the middle of a regular expression.
const inTime = (work: () => void): void => {
  context ??= createContext()
  runInContext("work()", Object.assign(context, { work }), { timeout: patienceMs })
}

const depthOf = (glob: string): number => {
  let [depth, deepest] = [0, 0]
  for (const sign of glob) {
    if ("{(".includes(sign)) deepest = Math.max(deepest, ++depth)
    else if ("})".includes(sign)) depth = Math.max(depth - 1, 0)
  }
  return deepest
}

/** The matcher of a pattern, or what is wrong with it. The library is loaded on demand. */
export const compileGlob = (glob: string): Effect.Effect<Matcher, string> =>
  Effect.gen(function* () {
    if (depthOf(glob) > maxDepth) yield* Effect.fail(`This is nested too deeply. The limit is ${maxDepth} levels.`)
    const { default: picomatch } = yield* Effect.promise(() => import("picomatch"))
    const isMatch = yield* Effect.try({
      try: () => picomatch(glob, { windows: false, nonegate: true, posix: true, strictBrackets: true }),
      catch: () => "This is not a valid pattern. Check that its brackets are closed.",
    })
    return (paths) =>
      Either.try({
        try: () => {
          const matching: Array<string> = []
          for (let from = 0; from < paths.length; from += pathsAtOnce) {
            inTime(() =>
              matching.push(...paths.slice(from, from + pathsAtOnce).filter((path) => isMatch(path.normalize()))),
            )
          }
          return matching
        },
        catch: () => "This pattern takes too long to match. Use fewer wildcards.",
      })
  })
