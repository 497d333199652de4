import { mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { ScriptStore } from "@get-installer/core"
import { storeContract } from "@get-installer/core/testing"
import { fsStore, make } from "@get-installer/storage-fs"
import { Effect, Layer } from "effect"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"

const broken = async () => {
  const directory = join(tempFolder(), "cache")
  const store = await Effect.runPromise(make({ directory }))
  rmSync(directory, { recursive: true })
  writeFileSync(directory, "a file in the place of the folder")
  return Layer.succeed(ScriptStore, store)
}

for (const { name, run } of storeContract(() => fsStore({ directory: join(tempFolder(), "new", "cache") }), { broken }))
  it(name, run)

const open = (directory) => Effect.runPromise(make({ directory }))
const failureOf = (effect) => Effect.runPromise(Effect.flip(effect))

it("refuses a key that leaves the folder", async () => {
  const store = await open(tempFolder())
  for (const key of ["../x", "/etc/x", "a/../../x", "a\\..\\x", ".tmp/x", ""]) {
    expect((await failureOf(store.put(key, Buffer.from("x")))).message).toContain("is not a key")
  }
})

it("tells an object that can't be read from a missing one, and a failed write leaves no temporary file", async () => {
  const directory = tempFolder()
  const store = await open(directory)
  mkdirSync(join(directory, "scripts/a.sh"), { recursive: true })
  expect((await failureOf(store.get("scripts/a.sh"))).message).toContain("a folder is in the place of a file")
  expect((await failureOf(store.put("scripts/a.sh", Buffer.from("x")))).code).toBe("store_failed")
  expect(readdirSync(join(directory, ".tmp"))).toEqual([])
})

it("sweeps a dead writer's temporary file, and not a live one's", async () => {
  const directory = tempFolder()
  mkdirSync(join(directory, ".tmp"))
  for (const name of ["dead", "live"]) writeFileSync(join(directory, ".tmp", name), "")
  utimesSync(join(directory, ".tmp/dead"), 0, 0)
  await open(directory)
  expect(readdirSync(join(directory, ".tmp"))).toEqual(["live"])
})
