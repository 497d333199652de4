import { once } from "node:events"
import { createServer } from "node:http"
import { json } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { expect, it, onTestFinished } from "vitest"
import { hostedRepository } from "./support/hosted.js"
import { start } from "./support/program.js"

const example = fileURLToPath(new URL("../examples/tracing/sync.mjs", import.meta.url))

it.each(["promises", "effect"])("the tracing example sends a sync's steps as one trace, with %s", async (style) => {
  const received = []
  const collector = createServer(async (request, response) => {
    received.push(...(await json(request)).resourceSpans)
    response.end("{}")
  }).listen(0, "127.0.0.1")
  await once(collector, "listening")
  onTestFinished(() => void collector.close())

  const args = [
    example,
    style,
    (await hostedRepository()).url,
    `http://127.0.0.1:${collector.address().port}/v1/traces`,
  ]
  expect(await start(process.execPath, args, { env: {} }).ended).toEqual({ code: 0, stdout: "published\n", stderr: "" })

  expect(received[0].resource.attributes).toContainEqual({ key: "service.name", value: { stringValue: "installers" } })
  const spans = received.flatMap(({ scopeSpans }) => scopeSpans).flatMap((scope) => scope.spans)
  const sync = spans.find(({ name }) => name === "sync")
  expect(sync.parentSpanId).toBeUndefined()
  expect(spans.filter(({ traceId }) => traceId === sync.traceId).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["sync.read", "sync.check", "sync.store", "sync.record", "sync.announce"]),
  )
})
