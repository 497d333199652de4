import { type Command, InvalidArgumentError } from "@commander-js/extra-typings"
import { parsePort, portRule } from "../terminal/input/port.js"
import { parseWorkers, type Workers, workersRule } from "../terminal/input/workers.js"
import { examples } from "../terminal/output/help.js"

const portOption = (text: string): number => {
  const port = parsePort(text)
  if (port === undefined) throw new InvalidArgumentError(`Give ${portRule}.`)
  return port
}

const workersOption = (text: string): Workers => {
  const workers = parseWorkers(text)
  if (workers === undefined) throw new InvalidArgumentError(`Give ${workersRule}.`)
  return workers
}

/** `serve` */
export const serveCommand = (program: Command): void => {
  program
    .command("serve")
    .description("serve the published scripts over HTTP")
    .option("--port <N>", "the port; 0 picks a free one (default: HTTP_PORT, or 8080)", portOption)
    .option("--host <H>", "the address to listen on (default: HTTP_HOST, or 127.0.0.1)")
    .option(
      "--workers <N>",
      "how many processes serve; auto is one per core (default: APP_WORKERS, or 1)",
      workersOption,
    )
    .option("--config <FILE>", "apply this config file before serving")
    .addHelpText("after", examples("serve", "serve --host 0.0.0.0 --port 3000", "serve --workers auto"))
    .action(async (options) => {
      const { runServer } = await import("../server/server.js")
      await runServer(options)
    })
}
