import type { Command, Sandbox } from "../harness/sandbox.js"

/** Caddy's file server, with no admin endpoint and nothing kept outside the sandbox. */
export const caddy = (sandbox: Sandbox, port: number, root: string): Command => ({
  argv: ["caddy", "file-server", "--listen", `127.0.0.1:${port}`, "--root", root],
  env: { HOME: sandbox.path("caddy") },
})
