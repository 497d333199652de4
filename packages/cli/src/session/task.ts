import type { EffectOperations } from "@get-installer/core"
import type * as Effect from "effect/Effect"

type Fault = { readonly code: string; readonly message: string }

/** A command's work. It can't tell the local catalog from a remote server. */
export type Task<A> = (installer: EffectOperations<Fault>) => Effect.Effect<A, Fault>

/** A task's result, and the address at which its catalog's scripts are served. */
export interface Done<A> {
  readonly result: A
  readonly publicUrl: string
}
