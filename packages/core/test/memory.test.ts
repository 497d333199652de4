import { Memory, memoryGit } from "@get-installer/core"
import { catalogContract, gitContract, storeContract } from "@get-installer/core/testing"
import { describe, expect, it } from "vitest"

describe("the memory store", () => {
  for (const { name, run } of storeContract(() => Memory.store)) it(name, run)
})

describe("the memory catalog", () => {
  for (const { name, run } of catalogContract(() => Memory.catalog)) it(name, run)
})

describe("the memory Git source", () => {
  const url = "https://git.example/tool"
  for (const { name, run } of gitContract((repository) => ({ source: memoryGit({ [url]: repository }), url })))
    it(name, run)
})

it("has a store contract that a careless store fails", async () => {
  const careless = () => {
    const objects = new Map()
    return {
      get: async (key) => objects.get(key),
      put: async (key, bytes) => objects.set(key, Buffer.from(Buffer.from(bytes).toString())),
      remove: async (key) => objects.delete(key),
      list: async (prefix) => [...objects.keys()].filter((key) => key.startsWith(prefix)).slice(0, 1000),
    }
  }
  const cases = storeContract(careless, { broken: careless })
  const results = await Promise.allSettled(cases.map(({ run }) => run()))
  expect(cases.filter((_, index) => results[index].status === "rejected").map(({ name }) => name)).toEqual(
    ["every byte value", "past one page", "can't answer"].map((words) => expect.stringContaining(words)),
  )
})
