import { once } from "node:events"
import { createServer } from "node:http"
import { make } from "@get-installer/storage-s3"
import { Effect, Either, Exit, Option, Scope, Stream } from "effect"
import { onTestFinished } from "vitest"

const run = async (effect) => Either.getOrThrowWith(await Effect.runPromise(Effect.either(effect)), (error) => error)

/** The store as promises of text, closed when the test ends. */
export const open = async (options) => {
  const scope = Effect.runSync(Scope.make())
  const close = () => run(Scope.close(scope, Exit.void))
  onTestFinished(close)
  const store = await run(Scope.extend(make(options), scope))
  return {
    close,
    get: async (key) => Option.getOrUndefined(await run(store.get(key)))?.toString(),
    put: (key, text) => run(store.put(key, Buffer.from(text))),
    remove: (key) => run(store.remove(key)),
    remains: async (key) => Option.getOrUndefined(await run(store.remains(key))),
    list: async (prefix = "") => [...(await run(Stream.runCollect(store.list(prefix))))].sort(),
  }
}

export const credentials = { accessKeyId: "the-id", secretAccessKey: "the-secret", sessionToken: "the-token" }

export const object = (text) => (response) => response.writeHead(200, { etag: '"1"' }).end(text)

export const error =
  (status, code, more = "") =>
  (response) =>
    response.writeHead(status).end(`<?xml version="1.0"?>\n<Error><Code>${code}</Code>${more}</Error>`)

/** A server for the answers that a real one can't be made to give. It gives them in turn, then repeats the last. */
export const scripted = async (...answers) => {
  const requests = []
  const server = createServer((request, response) => {
    const answer = answers[Math.min(requests.push(request), answers.length) - 1]
    request.resume().on("end", () => answer(response))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => server.close().closeAllConnections())
  const endpoint = `http://127.0.0.1:${server.address().port}`
  return { requests, endpoint, options: { bucket: "bucket", endpoint, credentials } }
}
