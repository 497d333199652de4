import type { SyncProgress } from "@get-installer/core/host"
import { inert } from "./print.js"

const frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
const barLength = 20
const clearLine = "\r\x1b[K"

/** A line on a terminal that shows how far a sync has come. Elsewhere it prints nothing. */
export const progressDisplay = (
  stream: NodeJS.WriteStream,
): { readonly update: (progress: SyncProgress) => void; readonly stop: () => void } => {
  let total = 0
  let done = 0
  let failed = 0
  let reading = ""
  let frame = 0
  let timer: NodeJS.Timeout | undefined

  const draw = (): void => {
    const filled = Math.round((barLength * done) / Math.max(total, 1))
    const bar = total > 1 ? `${"█".repeat(filled)}${"░".repeat(barLength - filled)} ${done}/${total} ` : ""
    const line = `${frames[frame++ % frames.length]} ${bar}${failed > 0 ? `(${failed} failed) ` : ""}Syncing ${reading}`
    stream.write(clearLine + inert(line).slice(0, (stream.columns || 80) - 1))
  }

  return {
    update: (progress) => {
      if (!stream.isTTY || process.env.TERM === "dumb") return
      if (progress.kind === "planned") total = progress.total
      if (progress.kind === "reading") reading = progress.repositoryUrl
      if (progress.kind === "finished") {
        done++
        if (progress.result.outcome === "failed") failed++
      }
      timer ??= setInterval(draw, 80)
      draw()
    },
    stop: () => {
      if (timer === undefined) return
      clearInterval(timer)
      stream.write(clearLine)
    },
  }
}
