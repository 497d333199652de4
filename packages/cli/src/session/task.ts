import type { EffectOperations } from "@get-installer/core"
import type * as Effect from "effect/Effect"
import type { Report } from "../terminal/output/print.js"

type Fault = { readonly code: string; readonly message: string }

/** A command's work. It can't tell the local catalog from a remote server. */
export type Task<A> = (installer: EffectOperations<Fault>) => Effect.Effect<A, Fault>

/** Where a task ran. */
export interface Place {
  /** Such as `Catalog: /data/app.db`. */
  readonly name: readonly [kind: "Catalog" | "Server", address: string]
  /** There is no catalog, and the task saw an empty one. */
  readonly isAbsent: boolean
}

/** A task's result, and the address at which its catalog's scripts are served. */
export interface Done<A> {
  readonly result: A
  readonly publicUrl: string
  readonly place: Place
}

/** What a command makes of its task's result. */
export type Reporter<A> = (result: A, publicUrl: string, place: Place) => Report

/** How a task is run. */
export interface TaskOptions {
  /** It may be the first use of a catalog. Other tasks never make one. */
  readonly creates?: boolean
}
