import { once } from "node:events"
import { createRequire } from "node:module"
import { Worker } from "node:worker_threads"

/** What the parser said of a text. A span is the offsets of one top-level command. */
export type ParserAnswer =
  | { readonly kind: "commands"; readonly spans: ReadonlyArray<readonly [number, number]> }
  | {
      readonly kind: "error"
      readonly line: number
      readonly column: number
      readonly reason: string
      readonly atEnd: boolean
    }
  | { readonly kind: "thrown"; readonly message: string }

// As text, so that it needs no file of its own in a bundle. It may run as CommonJS or as a module.
const threadSource = `(async () => {
  const { parentPort, workerData } = await import("node:worker_threads")
  const load = (await import("node:module")).createRequire(workerData)
  // Serving comes first. Elsewhere than on Linux this would slow the whole process, and not one thread.
  try { if (process.platform === "linux") load("node:os").setPriority(5) } catch {}
  const shSyntax = load(workerData)
  // Its own \`parse\` compiles the WebAssembly anew for each text.
  const compiled = await WebAssembly.compile(load("node:fs").readFileSync(load.resolve("sh-syntax/main.wasm")))
  const parse = shSyntax.getProcessor((imports) => WebAssembly.instantiate(compiled, imports))
  parentPort.on("message", async ({ text, posix }) => {
    try {
      const variant = posix ? shSyntax.LangVariant.LangPOSIX : shSyntax.LangVariant.LangBash
      const { Stmts } = await parse(text, { keepComments: false, variant })
      const spans = Stmts.flatMap(({ Cmd, Background }) => (Cmd && !Background ? [[Cmd.Pos.Offset, Cmd.End.Offset]] : []))
      parentPort.postMessage({ kind: "commands", spans })
    } catch (error) {
      parentPort.postMessage(
        error instanceof shSyntax.ParseError && error.Pos
          ? { kind: "error", line: error.Pos.Line, column: error.Pos.Col, reason: error.message, atEnd: error.Incomplete }
          : { kind: "thrown", message: error instanceof SyntaxError ? error.message : "" },
      )
    }
  })
})()`

// An idle thread is ended, which gives the parser's memory back.
const idleMs = 3000

let thread: Worker | undefined
let idleTimer: NodeJS.Timeout | undefined
let lastTurn: Promise<unknown> = Promise.resolve()

const stopThread = (): void => {
  void thread?.terminate()
  thread = undefined
}

const ask = async (text: string, posix: boolean): Promise<ParserAnswer> => {
  clearTimeout(idleTimer)
  thread ??= new Worker(threadSource, {
    eval: true,
    execArgv: [],
    workerData: createRequire(import.meta.url).resolve("sh-syntax"),
  })
  const asked = thread
  try {
    asked.ref()
    asked.postMessage({ text, posix })
    const [answer] = await once(asked, "message")
    return answer
  } catch (error) {
    stopThread()
    throw error
  } finally {
    asked.unref()
    idleTimer = setTimeout(stopThread, idleMs).unref()
  }
}

/** Parses shell text off the event loop, one text at a time. */
export const parseInThread = (text: string, posix: boolean): Promise<ParserAnswer> => {
  const turn = lastTurn.then(() => ask(text, posix))
  lastTurn = turn.catch(() => undefined)
  return turn
}
