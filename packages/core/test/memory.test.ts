import { Memory } from "@get-installer/core"
import { catalogContract, storeContract } from "@get-installer/core/testing"
import { describe, it } from "vitest"

describe("the memory store", () => {
  for (const { name, run } of storeContract(() => Memory.store)) it(name, run)
})

describe("the memory catalog", () => {
  for (const { name, run } of catalogContract(() => Memory.catalog)) it(name, run)
})
