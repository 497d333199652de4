import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import type { Command, Sandbox } from "../harness/sandbox.js"

// Without a master, the one worker keeps its user and can read the sandbox, and no child can be left behind.
const configuration = (port: number, root: string, more: string): string => `
daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events { worker_connections 1024; }
http {
  access_log off;
  sendfile on;
  tcp_nopush on;
  keepalive_requests 100000000;
  open_file_cache max=100 inactive=60s;
  default_type text/x-shellscript;
  ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`).join("\n  ")}
  ${more}
  server {
    listen 127.0.0.1:${port};
    root ${JSON.stringify(root)};
  }
}
`

/** nginx with one worker, tuned for static files, serving a folder. `more` is further directives. */
export const nginx = (sandbox: Sandbox, port: number, root: string, more = ""): Command => {
  const prefix = sandbox.path(`nginx-${port}`)
  mkdirSync(prefix)
  writeFileSync(join(prefix, "nginx.conf"), configuration(port, root, more))
  return { argv: ["nginx", "-e", "stderr", "-p", prefix, "-c", "nginx.conf"] }
}
