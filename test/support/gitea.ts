import { execFileSync } from "node:child_process"
import { createHash, generateKeyPairSync, randomBytes } from "node:crypto"
import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect } from "vitest"
import { tempFolder } from "./folders.js"
import { freePorts } from "./ports.js"
import { eventually, start } from "./program.js"
import { createRepository } from "./repository.js"
import { describeWith, findProgram } from "./requires.js"

const password = "correct-horse-of-gitea"

const configuration = (port, sshPort) => `
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
OFFLINE_MODE = true
START_SSH_SERVER = true
BUILTIN_SSH_SERVER_USER = git
SSH_DOMAIN = 127.0.0.1
SSH_LISTEN_HOST = 127.0.0.1
SSH_PORT = ${sshPort}
SSH_SERVER_HOST_KEYS = host.pem
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 30000
[security]
INSTALL_LOCK = true
[oauth2]
JWT_SIGNING_PRIVATE_KEY_FILE = tokens.pem
[webhook]
ALLOWED_HOST_LIST = loopback
DELIVER_TIMEOUT = 30
[picture]
DISABLE_GRAVATAR = true
[cron.update_checker]
ENABLED = false
[actions]
ENABLED = false
[log]
logger.router.MODE =
`

// Left to itself, Gitea spends seconds on two RSA keys of 4,096 bits.
const writeKeys = (data) => {
  const write = (name, { privateKey }) =>
    writeFileSync(join(data, name), privateKey.export({ type: "pkcs8", format: "pem" }))
  const host = generateKeyPairSync("ed25519")
  write("host.pem", host)
  write("tokens.pem", generateKeyPairSync("rsa", { modulusLength: 2048 }))
  const raw = Buffer.from(host.publicKey.export({ format: "jwk" }).x, "base64url")
  const blob = Buffer.concat([Buffer.from("\0\0\0\x0bssh-ed25519\0\0\0\x20"), raw])
  return `SHA256:${createHash("sha256").update(blob).digest("base64").replace(/=+$/, "")}`
}

// Gitea refuses to run as root.
const giveAway = (folder) => {
  const id = (...args) => execFileSync("id", args, { encoding: "utf8" }).trim()
  if (process.getuid() !== 0) return { user: id("-un") }
  const [uid, gid] = [Number(id("-u", "nobody")), Number(id("-g", "nobody"))]
  execFileSync("chown", ["-R", `${uid}:${gid}`, folder])
  return { user: "nobody", uid, gid }
}

const launch = async () => {
  const folder = tempFolder()
  const [port, sshPort] = await freePorts(2)
  for (const path of ["custom/conf", "data"]) mkdirSync(join(folder, path), { recursive: true })
  writeFileSync(join(folder, "custom/conf/app.ini"), configuration(port, sshPort))
  const hostKey = writeKeys(join(folder, "data"))
  const { user, ...ids } = giveAway(folder)
  const env = { PATH: process.env.PATH, USER: user, HOME: folder, GITEA_WORK_DIR: folder }
  const { child, output, ended } = start(findProgram("gitea"), ["web"], { ...ids, cwd: folder, env })
  const url = `http://127.0.0.1:${port}`
  const printed = () => output.stdout + output.stderr
  await eventually(async () => {
    if (child.exitCode !== null) return
    // Until Gitea says so, whatever answers on the port may be someone else's.
    expect(printed()).toContain("Starting new Web server")
    expect((await fetch(`${url}/api/healthz`)).status, printed()).toBe(200)
  })
  if (child.exitCode === null) return { url, sshPort, hostKey, child, output, ended }
  await ended
  if (printed().includes("address already in use")) return launch()
  throw new Error(`Gitea did not start:\n${printed()}`)
}

/** A suite that needs Gitea, and any other `programs`. Without them it is skipped by name, or fails under CI=true. */
export const describeWithGitea = (name, body, programs = []) => describeWith(["gitea", "git", ...programs], name, body)

/**
 * A real Gitea on loopback, which ends with the test file. It is slow to start, so start one for a file, in `beforeAll`.
 * Its administrator is `owner`. `hostKey` is the fingerprint of its SSH server, on `sshPort`.
 */
export const startGitea = async () => {
  const { url, sshPort, hostKey, child, output, ended } = await launch()

  // The first person to sign up is the administrator.
  const form = { user_name: "owner", email: "owner@example.test", password, retype: password }
  await fetch(`${url}/user/sign_up`, { method: "POST", body: new URLSearchParams(form), redirect: "manual" })

  /** Calls Gitea's API as `user`, and gives the JSON of its answer, which must be a success. */
  const api = async (method, path, body, user = "owner") => {
    const headers = { authorization: `Basic ${btoa(`${user}:${password}`)}`, "content-type": "application/json" }
    const response = await fetch(`${url}/api/v1/${path}`, { method, headers, body: JSON.stringify(body) })
    const text = await response.text()
    if (!response.ok) throw new Error(`Gitea answered ${method} ${path} with ${response.status}: ${text}`)
    return text === "" ? undefined : JSON.parse(text)
  }

  return {
    url,
    sshPort,
    hostKey,
    output,
    api,

    /** Gives the new person's `name` and `password`. */
    createUser: async (name) => {
      const user = { username: name, email: `${name}@example.test`, password, must_change_password: false }
      await api("POST", "admin/users", user)
      return { name, password }
    },

    /** An access token of `user`. */
    createToken: async (scopes = ["read:repository"], user = "owner") =>
      (await api("POST", `users/${user}/tokens`, { name: randomBytes(6).toString("hex"), scopes }, user)).sha1,

    /** Members of its team `name` are in the groups `organization` and `organization:name`, as sign-ins report them. */
    createOrganization: async (organization) => {
      await api("POST", "orgs", { username: organization })
      return {
        createTeam: async (name) => {
          const team = { name, permission: "read", units: ["repo.code"] }
          const { id } = await api("POST", `orgs/${organization}/teams`, team)
          return {
            add: (user) => api("PUT", `teams/${id}/members/${user}`),
            remove: (user) => api("DELETE", `teams/${id}/members/${user}`),
          }
        },
      }
    },

    /** An OAuth2 application, which may send people back to `redirects`. */
    createApplication: async (redirects) => {
      const application = { name: randomBytes(6).toString("hex"), confidential_client: true, redirect_uris: redirects }
      const made = await api("POST", "user/applications/oauth2", application)
      return { clientId: made.client_id, clientSecret: made.client_secret }
    },

    /** An empty repository of `owner`, private unless told. `push` commits files, pushes, and gives the commit's id. */
    createRepository: async (name, { isPrivate = true } = {}) => {
      const made = await api("POST", "user/repos", { name, private: isPrivate, default_branch: "main" })
      const clone = createRepository(join(tempFolder(), name))
      clone.git("remote", "add", "origin", made.clone_url.replace("//", `//owner:${password}@`))
      return {
        url: made.html_url,
        sshUrl: made.ssh_url,
        clone,
        push: (files) => {
          const commit = clone.commit(files)
          clone.git("push", "--quiet", "--tags", "origin", "main")
          return commit
        },
        /** Gives the key's `id`, among other things. */
        addDeployKey: (key) =>
          api("POST", `repos/owner/${name}/keys`, { title: randomBytes(6).toString("hex"), key, read_only: true }),
        addWebhook: (address, secret) =>
          api("POST", `repos/owner/${name}/hooks`, {
            type: "gitea",
            active: true,
            events: ["push"],
            config: { content_type: "json", url: address, secret },
          }),
      }
    },

    stop: () => {
      child.kill("SIGKILL")
      return ended
    },
  }
}
