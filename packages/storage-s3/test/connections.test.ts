import { getEventListeners, once } from "node:events"
import { connect } from "node:net"
import { expect, it, vi } from "vitest"
import { socketCloser } from "../src/connections.js"
import { object, scripted } from "./harness.js"

it("lets go of a socket after a while, and until then can close it", async () => {
  const { port } = new URL((await scripted(object(""))).endpoint)
  const brief = socketCloser(1)
  connect({ host: "127.0.0.1", port, signal: brief.signal }).end()
  expect(getEventListeners(brief.signal, "abort")).not.toEqual([])
  await vi.waitFor(() => expect(getEventListeners(brief.signal, "abort")).toEqual([]), 45_000)

  const closer = socketCloser(60_000)
  const failed = once(connect({ host: "127.0.0.1", port, signal: closer.signal }), "error")
  closer.abort()
  expect(await failed).toMatchObject([{ name: "AbortError" }])
})
