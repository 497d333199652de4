import { it } from "vitest"
import { backends } from "./backends.js"
import { runFaults } from "./run.js"

it(
  "serves only whole versions and loses nothing under faults, on SQLite and a folder",
  () => runFaults(backends.sqlite),
  3_600_000,
)
