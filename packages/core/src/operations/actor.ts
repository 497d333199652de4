import * as FiberRef from "effect/FiberRef"

/** Who is calling an operation. */
export interface Actor {
  /** As versions and sync runs record it. */
  readonly name: string
}

/** The caller of the operations that run in this fiber. */
export const currentActor: FiberRef.FiberRef<Actor> = FiberRef.unsafeMake<Actor>({ name: "sdk" })
