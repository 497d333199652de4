import { it } from "vitest"
import { describeWithPostgres } from "../support/postgres.js"
import { backends } from "./backends.js"
import { runFaults } from "./run.js"

describeWithPostgres("under faults, on PostgreSQL and S3", () => {
  it("serves only whole versions and loses nothing", () => runFaults(backends.postgres), 3_600_000)
})
