import { connect } from "@get-installer/http-server/client"
import * as Effect from "effect/Effect"
import type { Failure } from "../runtime/run.js"
import type { Login } from "./remote-store.js"
import type { Done, Task } from "./task.js"

/** Runs a task on a remote server. */
export const runRemotely = <A>(task: Task<A>, { url, token }: Login): Effect.Effect<Done<A>, Failure> =>
  Effect.gen(function* () {
    const connection = yield* connect(url, token)
    const result = yield* task(connection.operations)
    return { result, publicUrl: connection.publicUrl(), place: { name: ["Server", url] as const, isAbsent: false } }
  }).pipe(Effect.scoped)
