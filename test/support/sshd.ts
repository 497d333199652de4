import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { userInfo } from "node:os"
import { join } from "node:path"
import { onTestFinished } from "vitest"
import { tempFolder } from "./folders.js"
import { findProgram } from "./requires.js"

export const sshPrograms = ["sshd", "ssh-keygen", "git"]

/**
 * OpenSSH on loopback, for the length of a test. Commands go to git-shell. Each connection gets an sshd of its own, unless
 * `intercept(socket)` returns true. `setHostKeys` gives the fingerprints of the new keys.
 */
export const startSshd = async ({ protocol = 2, intercept = () => false } = {}) => {
  const folder = tempFolder()
  const authorized = join(folder, "authorized_keys")
  writeFileSync(authorized, "")
  const isRoot = process.getuid() === 0
  if (isRoot) mkdirSync("/run/sshd", { recursive: true })

  let hostKeys = []
  const setHostKeys = (...types) => {
    hostKeys = types.map((type) => join(folder, type))
    return types.map((type, index) => {
      const file = hostKeys[index]
      rmSync(file, { force: true })
      execFileSync("ssh-keygen", ["-q", "-t", type, ...(type === "rsa" ? ["-b", "2048"] : []), "-N", "", "-f", file])
      return execFileSync("ssh-keygen", ["-lf", `${file}.pub`], { encoding: "utf8" }).split(" ")[1]
    })
  }
  const [hostKey] = setHostKeys("ed25519")

  const settings = [
    `AuthorizedKeysFile=${authorized}`,
    "StrictModes=no",
    "PasswordAuthentication=no",
    "KbdInteractiveAuthentication=no",
    `UsePAM=${isRoot ? "yes" : "no"}`,
    `AcceptEnv=${protocol === 2 ? "GIT_PROTOCOL" : "LANG"}`,
    `ForceCommand=${findProgram("git")} shell -c "$SSH_ORIGINAL_COMMAND"`,
  ]
  const sockets = new Set()
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("error", () => {}).on("close", () => sockets.delete(socket)))
    if (intercept(socket)) return
    const args = [...hostKeys.flatMap((key) => ["-h", key]), ...settings.flatMap((setting) => ["-o", setting])]
    const child = spawn(findProgram("sshd"), ["-i", "-q", "-f", "/dev/null", ...args], {
      stdio: ["pipe", "pipe", "ignore"],
    })
    socket.pipe(child.stdin.on("error", () => {}))
    child.stdout.pipe(socket)
    socket.on("close", () => child.kill())
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return {
    url: `ssh://${userInfo().username}@127.0.0.1:${server.address().port}`,
    hostKey,
    setHostKeys,
    sockets,
    authorize: (key) => appendFileSync(authorized, `${key}\n`),
  }
}
