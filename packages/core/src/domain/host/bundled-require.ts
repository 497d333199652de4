// undici, pg and yaml are CommonJS, and call `require` for Node's own modules. In an ES module, esbuild puts a stub in
// its place, which calls a global `require` if there is one and otherwise throws. So there, and only there, this makes one.
import { createRequire } from "node:module"

const isStub = (): boolean => {
  if (typeof require !== "function") return false
  try {
    require("node:os")
    return false
  } catch {
    return true
  }
}

if (isStub()) Object.assign(globalThis, { require: createRequire(import.meta.url) })
