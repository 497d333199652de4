import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import type { Command, Sandbox } from "../harness/sandbox.js"

// Without a master, the one worker keeps its user and can read the sandbox, and no child can be left behind.
const configuration = (site: string): string => `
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
  ${site}
}
`

const start = (sandbox: Sandbox, port: number, site: string): Command => {
  const prefix = sandbox.path(`nginx-${port}`)
  mkdirSync(prefix)
  writeFileSync(join(prefix, "nginx.conf"), configuration(site))
  return { argv: ["nginx", "-e", "stderr", "-p", prefix, "-c", "nginx.conf"] }
}

/** nginx with one worker, tuned for static files, serving a folder. `more` is further directives. */
export const nginx = (sandbox: Sandbox, port: number, root: string, more = ""): Command =>
  start(sandbox, port, `${more} server { listen 127.0.0.1:${port}; root ${JSON.stringify(root)}; }`)

/** nginx with deploy/nginx.conf in front of a server. It has no TLS, whose cost would hide every difference. */
export const shippedNginx = (sandbox: Sandbox, port: number, upstream: string, withCache: boolean): Command => {
  const site = readFileSync(new URL("../../deploy/nginx.conf", import.meta.url), "utf8")
    .replace("listen 443 ssl", `listen 127.0.0.1:${port}`)
    .replace("listen 80", `listen unix:${sandbox.path(`${port}.sock`)}`)
    .replace(/^ *(listen \[::\]|ssl_).*/gm, "")
    .replace("127.0.0.1:8080", new URL(upstream).host)
    .replace("/var/cache/get-installer-nginx", "cache")
  return start(sandbox, port, withCache ? site.replaceAll("#proxy_cache", "proxy_cache") : site)
}
