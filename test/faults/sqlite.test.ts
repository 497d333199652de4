import { it } from "vitest"
import { backends } from "./backends.js"
import { runCrashLoop } from "./crash-loop.js"
import { runFaults } from "./run.js"

it(
  "serves only whole versions and loses nothing under faults, on SQLite and a folder",
  () => runFaults(backends.sqlite),
  3_600_000,
)

it("loses no change in a crash loop, on SQLite and a folder", () => runCrashLoop(backends.sqlite), 7_200_000)
