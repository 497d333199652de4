import type { SyncProgress } from "@get-installer/core/host"
import { inert } from "./print.js"

const frames = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"
const barLength = 20
const clearLine = "\r\x1b[K"

/** Shows on a terminal how far a sync has come: the steps of one mapping, or a bar for several. Elsewhere there is none. */
export const progressDisplay = (
  stream: NodeJS.WriteStream,
): { readonly update: (progress: SyncProgress) => void; readonly stop: () => void } | undefined => {
  if (!stream.isTTY || process.env.TERM === "dumb") return undefined
  let total = 0
  let done = 0
  let failed = 0
  let doing = "Syncing"
  let frame = 0
  let timer: NodeJS.Timeout | undefined

  const draw = (): void => {
    const filled = Math.round((barLength * done) / Math.max(total, 1))
    const bar = total > 1 ? `${"█".repeat(filled)}${"░".repeat(barLength - filled)} ${done}/${total} ` : ""
    const line = `${frames[frame++ % frames.length]} ${bar}${failed > 0 ? `(${failed} failed) ` : ""}${doing}`
    stream.write(clearLine + inert(line).slice(0, (stream.columns || 80) - 1))
  }

  return {
    update: (progress) => {
      if (progress.kind === "planned") total = progress.total
      if (progress.kind === "reading") doing = `Syncing ${progress.repositoryUrl}`
      if (progress.kind === "step" && total > 1) doing = `${progress.publicPath}: ${progress.description}`
      if (progress.kind === "step" && total <= 1) stream.write(`${clearLine}· ${inert(progress.description)}\n`)
      if (progress.kind === "finished") {
        done++
        if (progress.result.outcome === "failed") failed++
      }
      // A thousand mappings have more steps than a terminal should be made to draw.
      if (timer === undefined || progress.kind !== "step" || total <= 1) draw()
      timer ??= setInterval(draw, 80)
    },
    stop: () => {
      if (timer === undefined) return
      clearInterval(timer)
      stream.write(clearLine)
    },
  }
}
