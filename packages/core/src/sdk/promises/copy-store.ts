import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { decodeInput } from "../../domain/input.js"
import { ScriptStore } from "../../ports/script-store.js"
import { copyStore as copyBetween, type StoreCopy } from "../../scripts/copy.js"
import type { CallOptions } from "./call.js"
import { callWith } from "./call.js"
import type { StoreOption } from "./ports.js"
import { storeLayer } from "./ports.js"
import { startRunner } from "./runner.js"

const Stores = Schema.Struct({ from: Schema.Unknown, to: Schema.Unknown })

/** Copies the scripts that one store lacks from another. It needs no catalog, deletes nothing, and can be run again. */
export const copyStore = async (
  stores: { readonly from: StoreOption; readonly to: StoreOption },
  options?: CallOptions,
): Promise<StoreCopy> => {
  const copy = Effect.gen(function* () {
    const { from, to } = yield* decodeInput(Stores, stores)
    const source = yield* Layer.build(storeLayer(from, "from"))
    const target = yield* Layer.build(storeLayer(to, "to"))
    return yield* copyBetween(Context.get(source, ScriptStore), Context.get(target, ScriptStore))
  })
  const runner = await startRunner(Layer.empty)
  return callWith(runner, copy, options).finally(runner.close)
}
