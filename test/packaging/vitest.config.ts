import { defineConfig } from "vitest/config"

// These checks install from the registry, so they are named `.check.ts`, which `npm test` leaves out.
export default defineConfig({
  test: {
    include: ["test/packaging/*.check.ts"],
    globalSetup: ["test/packaging/pack.ts"],
    maxWorkers: "100%",
    reporters: ["verbose"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
