import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll } from "vitest"
import { tempFolder } from "./folders.js"

/** What the keys below need. */
export const signingPrograms = ["git", "ssh-keygen", "gpg", "gpgconf"]

const run = (program, args, input) => execFileSync(program, args, { input, stdio: "pipe" })

/** A new key of `ssh-keygen`. `config` has the flags with which `git` signs by it. */
export const sshKey = (name, type = "ed25519", bits = undefined) => {
  const file = join(tempFolder(), "key")
  run("ssh-keygen", ["-q", "-N", "", "-C", name, "-f", file, "-t", type, ...(bits ? ["-b", String(bits)] : [])])
  return {
    file,
    publicKey: readFileSync(`${file}.pub`, "utf8"),
    fingerprint: String(run("ssh-keygen", ["-l", "-f", file])).split(" ")[1],
    config: ["-c", "gpg.format=ssh", "-c", `user.signingKey=${file}`],
    sign: (bytes, namespace = "file") => run("ssh-keygen", ["-Y", "sign", "-n", namespace, "-f", file], bytes),
  }
}

const homes = []
afterAll(() => {
  for (const home of homes.splice(0)) run("gpgconf", ["--homedir", home, "--kill", "all"])
})

/** An empty keyring. Its agent ends with the test file. */
export const gpgHome = () => {
  homes.push(tempFolder())
  return homes.at(-1)
}

/** A new key of `gpg`, in a keyring of its own. With `at`, it is made and signs on that day, such as `20200101`. */
export const gpgKey = (name, { algorithm = "ed25519", expires = "never", at, subkey = false } = {}) => {
  const home = gpgHome()
  const flags = ["--homedir", home, "--batch", "--pinentry-mode", "loopback", "--passphrase="]
  const then = at ? [`--faked-system-time=${at}T000000!`] : []
  const gpg = (args, input) => run("gpg", [...flags, ...args], input)
  gpg([...then, "--quick-generate-key", `${name} <${name}@example.com>`, algorithm, subkey ? "cert" : "sign", expires])
  const fingerprints = () => String(gpg(["--with-colons", "--list-keys"])).match(/(?<=^fpr:+)\w+/gm)
  const [fingerprint] = fingerprints()
  if (subkey) gpg([...then, "--quick-add-key", fingerprint, algorithm, "sign", subkey === true ? "never" : subkey])
  const program = join(home, "sign.sh")
  writeFileSync(program, `#!/bin/sh\nexec gpg ${[...flags, ...then].join(" ")} "$@"\n`, { mode: 0o755 })
  return {
    gpg,
    fingerprint,
    get publicKey() {
      return String(gpg(["--armor", "--export"]))
    },
    config: ["-c", `gpg.program=${program}`, "-c", `user.signingKey=${fingerprint}`],
    sign: (bytes, ...more) => gpg([...then, ...more, "--detach-sign"], bytes),
    revoke: () => {
      const certificate = readFileSync(join(home, "openpgp-revocs.d", `${fingerprint}.rev`), "utf8")
      gpg(["--import"], certificate.replace(":-----BEGIN", "-----BEGIN"))
    },
    revokeSubkey: () => gpg(["--command-fd", "0", "--edit-key", fingerprint], "key 1\nrevkey\ny\n0\n\ny\nsave\n"),
  }
}

/** Adds to a repository the ways to commit and tag with a key. */
export const signing = (repository) => ({
  ...repository,
  commitAs: (key, files) => {
    repository.commit(files)
    repository.git(...key.config, "commit", "--quiet", "--amend", "--allow-empty", "--no-edit", "--gpg-sign")
    return repository.git("rev-parse", "HEAD")
  },
  tagAs: (key, name, target = "HEAD") => repository.git(...key.config, "tag", "-f", "-s", "-m", name, name, target),
  /** Stores an object with some of its text changed, and gives its id. */
  alter: (type, name, change) => {
    const file = join(tempFolder(), "object")
    writeFileSync(file, change(`${repository.git("cat-file", type, name)}\n`))
    return repository.git("hash-object", "-w", "-t", type, file)
  },
})
