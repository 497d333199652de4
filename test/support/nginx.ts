import { execFileSync } from "node:child_process"
import { existsSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect } from "vitest"
import { tempFolder } from "./folders.js"
import { freePorts } from "./ports.js"
import { eventually, start } from "./program.js"
import { findProgram } from "./requires.js"

const makeCertificate = (folder) => {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost"
  const rest = "-addext subjectAltName=DNS:localhost,IP:127.0.0.1 -keyout key.pem -out certificate.pem"
  execFileSync("openssl", `${request} ${rest}`.split(" "), { cwd: folder, stdio: "pipe" })
}

// Without a master, the one worker keeps its user and can read the folder, and no child can be left behind.
const configuration = ({ port, upstreams, tls, directives }) => `
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
  access_log off;
  ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`).join(" ")}
  upstream servers { ${upstreams.map((url) => `server ${new URL(url).host};`).join(" ")} }
  server {
    listen 127.0.0.1:${port}${tls ? " ssl; ssl_certificate certificate.pem; ssl_certificate_key key.pem" : ""};
    location / {
      proxy_pass http://servers;
      proxy_set_header Host $http_host;
      proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;
      proxy_set_header X-Forwarded-Proto $scheme;
      ${directives}
    }
  }
}
`

/**
 * A real nginx on loopback that takes turns among `upstreams`, a list of server addresses. With `tls`, `certificate` is
 * the file to trust. `directives` go into its one location. Needs nginx and openssl.
 */
export const startNginx = async ({ upstreams, tls = true, directives = "" }) => {
  const folder = tempFolder()
  if (tls) makeCertificate(folder)
  const [port] = await freePorts(1)
  writeFileSync(join(folder, "nginx.conf"), configuration({ port, upstreams, tls, directives }))
  const { child, output, ended } = start(findProgram("nginx"), ["-e", "stderr", "-p", folder, "-c", "nginx.conf"])
  // nginx writes this file once it listens.
  await eventually(() => expect(child.exitCode !== null || existsSync(join(folder, "nginx.pid"))).toBe(true))
  if (child.exitCode !== null) {
    const { stderr } = await ended
    if (!stderr.includes("Address already in use")) throw new Error(stderr)
    return startNginx({ upstreams, tls, directives })
  }
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${port}`,
    certificate: join(folder, "certificate.pem"),
    output,
    stop: () => {
      child.kill("SIGTERM")
      return ended
    },
  }
}
