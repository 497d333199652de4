import { createHash } from "node:crypto"
import { connect, getDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import { GitError, type SshRemote } from "@get-installer/core"
import { connectOptions } from "@get-installer/core/adapter"
import * as Redacted from "effect/Redacted"
import type * as Ssh2 from "ssh2"

// ssh2 has native parts and reads files beside its own, which breaks a bundle. A name in a variable keeps it out of one.
const libraryName = "ssh2"

const load = (): Promise<typeof Ssh2> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ libraryName).then(
    (loaded) => loaded.default,
    (cause) => {
      const message = 'SSH needs the package "ssh2", which could not be loaded. Install it beside this program.'
      throw new GitError({ reason: "unsupported", message, cause })
    },
  )

/** The algorithms for each type of host key, the best first. SHA-1 signatures are left out. */
const hostKeyTypes: ReadonlyArray<ReadonlyArray<Ssh2.ServerHostKeyAlgorithm>> = [
  ["ssh-ed25519"],
  ["ecdsa-sha2-nistp256"],
  ["ecdsa-sha2-nistp384"],
  ["ecdsa-sha2-nistp521"],
  ["rsa-sha2-512", "rsa-sha2-256"],
]

class OtherHostKey {
  constructor(
    readonly refusal: string,
    readonly type: string,
  ) {}
}

const fingerprintOf = (key: Buffer): string =>
  `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`

const typeOf = (key: Buffer): string => key.toString("latin1", 4, 4 + key.readUInt32BE()).replace("ssh-rsa", "rsa-")

const levelOf = (error: unknown): unknown => (error instanceof Error && "level" in error ? error.level : undefined)

const signIn = (
  { Client }: typeof Ssh2,
  { host, port, username, privateKey, checkHostKey }: SshRemote,
  serverHostKey: Array<Ssh2.ServerHostKeyAlgorithm>,
  signal: AbortSignal,
): Promise<Ssh2.Client> =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const sock = connect({ host, port, noDelay: true, ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()) })
    signal.addEventListener("abort", () => sock.destroy(), { once: true })
    const fail = (error: unknown): void => {
      reject(error)
      sock.destroy()
    }
    const hostVerifier = (key: Buffer): boolean => {
      const refusal = checkHostKey(fingerprintOf(key))
      if (refusal !== undefined) reject(new OtherHostKey(refusal, typeOf(key)))
      return refusal === undefined
    }
    const client = new Client()
    client.on("ready", () => resolve(client))
    client.on("error", fail)
    client.on("close", () => fail(new Error("the connection was closed")))
    client.connect({
      sock,
      username,
      privateKey: Redacted.value(privateKey),
      authHandler: ["publickey"],
      hostVerifier,
      // Without compression, since the budget counts bytes only once they are inflated.
      algorithms: { serverHostKey, compress: ["none"] },
      // The caller has a timer of its own.
      readyTimeout: 0,
    })
  })

/** Signs in to a host. Aborting `signal` closes the connection, also after this has returned. */
export const connectTo = async (remote: SshRemote, signal: AbortSignal): Promise<Ssh2.Client> => {
  const library = await load()
  let types = hostKeyTypes
  let refusal: string | undefined
  // A host shows one of its keys, and the trusted one may be of another type.
  while (types.length > 0) {
    try {
      return await signIn(library, remote, types.flat(), signal)
    } catch (error) {
      if (levelOf(error) === "client-authentication") {
        throw new GitError({ reason: "unauthorized", message: `${remote.host} refused the deploy key.` })
      }
      if (!(error instanceof OtherHostKey)) {
        if (refusal === undefined) throw error
        break
      }
      refusal ??= error.refusal
      const rest = types.filter(([name = ""]) => !name.startsWith(error.type))
      types = rest.length < types.length ? rest : []
    }
  }
  throw new GitError({ reason: "not_allowed", message: refusal ?? "" })
}
