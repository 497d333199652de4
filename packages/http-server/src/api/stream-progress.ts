import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { progressListener } from "@get-installer/core/host"
import * as Chunk from "effect/Chunk"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Mailbox from "effect/Mailbox"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { progressType } from "./progress.js"

type Response = HttpServerResponse.HttpServerResponse

// A client that reads slowly misses steps, and holds up nothing.
const maxWaiting = 10_000

const lastLine = ({ status, body }: Response): string =>
  `{"status":${status},"body":${body._tag === "Uint8Array" ? Buffer.from(body.body).toString() : null}}\n`

/** Runs a change to its end in `scope`. If it comes to a sync, the answer is a stream of its progress; otherwise it is as usual. */
export const withProgress = (work: Effect.Effect<Response>, scope: Scope.Scope): Effect.Effect<Response> =>
  Effect.gen(function* () {
    const lines = yield* Mailbox.make<string>({ capacity: maxWaiting, strategy: "sliding" })
    const begun = yield* Deferred.make<void>()
    const tellServer = yield* progressListener
    const fiber = yield* work.pipe(
      Effect.locally(progressListener, (progress) => {
        tellServer(progress)
        lines.unsafeOffer(`${JSON.stringify({ progress })}\n`)
        Deferred.unsafeDone(begun, Exit.void)
      }),
      Effect.tap((response) => lines.unsafeOffer(lastLine(response))),
      Effect.ensuring(lines.end),
      Effect.forkIn(scope),
    )
    const text = Stream.mapChunks(Mailbox.toStream(lines), (some) => Chunk.of(Buffer.from(Chunk.join(some, ""))))
    // nginx would hold the lines back until it has a buffer full.
    const stream = HttpServerResponse.stream(text, {
      contentType: progressType,
      headers: { "x-accel-buffering": "no" },
    })
    return yield* Effect.raceFirst(Effect.as(Deferred.await(begun), stream), Effect.flatten(Fiber.await(fiber)))
  })
