import { expect, it } from "vitest"
import { startApi } from "./running.js"

// Order means nothing in a JSON object, nor in a list of parameters, required fields or tags.
const sorted = (key, value) => {
  if (typeof value !== "object" || value === null) return value
  if (!Array.isArray(value)) return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
  const nameOf = (item) => item.name ?? item
  return ["parameters", "required", "tags"].includes(key)
    ? value.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
    : value
}

it("has the OpenAPI document that was reviewed (vitest -u writes it; it may only grow)", async () => {
  const { json } = await (await startApi({ publicUrl: "https://get.example.com" })).send("GET", "/openapi.json")
  await expect(`${JSON.stringify(json, sorted, 1)}\n`).toMatchFileSnapshot("openapi.json.snap")
})
