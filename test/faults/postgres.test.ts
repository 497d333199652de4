import { it } from "vitest"
import { describeWithPostgres } from "../support/postgres.js"
import { backends } from "./backends.js"
import { runCrashLoop } from "./crash-loop.js"
import { runFaults } from "./run.js"

describeWithPostgres("under faults, on PostgreSQL and S3", () => {
  it("serves only whole versions and loses nothing", () => runFaults(backends.postgres), 3_600_000)
  it("loses no change in a crash loop", () => runCrashLoop(backends.postgres), 7_200_000)
})
