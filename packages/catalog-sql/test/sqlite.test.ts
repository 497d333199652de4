import { readFileSync, statSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { layer, make } from "@get-installer/catalog-sql"
import { catalogContract } from "@get-installer/core/testing"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"

const newFile = () => join(tempFolder(), "new", "app.db")
const using = (file, use) => Effect.scoped(Effect.flatMap(make({ file }), use))

for (const { name, run } of catalogContract(() => layer({ file: newFile() }))) it(name, run)

it("migrates once when several open it together, and keeps the file private", async () => {
  const file = newFile()
  const formats = using(file, (catalog) => catalog.select("migrations", { where: [] }))
  const [first, ...others] = await Effect.runPromise(Effect.replicateEffect(formats, 4, { concurrency: 4 }))
  expect(first[0].format).toBe(1)
  expect(others).toEqual([first, first, first])
  expect(statSync(file).mode & 0o777).toBe(0o600)
})

it("waits for another connection's transaction without stopping the event loop", async () => {
  const file = newFile()
  const bump = using(file, (catalog) =>
    catalog.transaction(
      Effect.gen(function* () {
        const count = yield* catalog.count("facts", [])
        yield* Effect.sleep(30)
        yield* catalog.insert("facts", [{ name: `n${count}`, value: "" }])
        return count
      }),
    ),
  )
  expect((await Effect.runPromise(Effect.replicateEffect(bump, 3, { concurrency: 3 }))).sort()).toEqual([0, 1, 2])
})

it("refuses a catalog from a newer release, untouched", async () => {
  const file = newFile()
  await Effect.runPromise(using(file, (catalog) => catalog.insert("migrations", [{ format: 999, appliedAt: "" }])))
  const before = readFileSync(file)
  const error = await Effect.runPromise(Effect.flip(using(file, () => Effect.void)))
  expect(error.message).toContain("written by a newer get-installer")
  expect(readFileSync(file).equals(before)).toBe(true)
})

it("names a file that is no database", async () => {
  const file = join(tempFolder(), "app.db")
  writeFileSync(file, "some notes\n".repeat(100))
  const error = await Effect.runPromise(Effect.flip(using(file, () => Effect.void)))
  expect(error.message).toBe(`Can't open the catalog ${file}: the file is not a SQLite database.`)
})
