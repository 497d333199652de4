import { type Command, command } from "../terminal/input/command.js"
import { parsePort, portRule } from "../terminal/input/port.js"
import { parseWorkers, workersRule } from "../terminal/input/workers.js"

/** `serve` */
export const serveCommand: Command = command({
  name: "serve",
  description: "serve the published scripts over HTTP",
  flags: {
    port: {
      value: "N",
      help: "the port; 0 picks a free one (default: HTTP_PORT, or 8080)",
      format: { parse: parsePort, advice: `Give ${portRule}.` },
    },
    host: { value: "H", help: "the address to listen on (default: HTTP_HOST, or 127.0.0.1)" },
    workers: {
      value: "N",
      help: "how many processes serve; auto is one per core (default: APP_WORKERS, or 1)",
      format: { parse: parseWorkers, advice: `Give ${workersRule}.` },
    },
    config: { value: "FILE", help: "apply this config file before serving" },
  },
  examples: ["serve", "serve --host 0.0.0.0 --port 3000", "serve --workers auto"],
  run: async (_, flags) => {
    const { runServer } = await import("../server/server.js")
    await runServer(flags)
  },
})
