import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const packages = fileURLToPath(new URL("packages", import.meta.url))

export default defineConfig({
  // Tests import the packages by name and get their sources.
  resolve: {
    alias: [
      { find: /^@get-installer\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@get-installer\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    maxWorkers: "100%",
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
})
