import { createHmac, timingSafeEqual } from "node:crypto"
import { setImmediate as breathe } from "node:timers/promises"
import { isSameSecret } from "@get-installer/core/host"
import { formPayload } from "./form.js"

type Headers = Readonly<Record<string, string | undefined>>
type Check = (proof: string, secret: string, body: Buffer, headers: Headers) => Promise<boolean>

const bytesPerTurn = 1024 * 1024

const digestOf = async (key: string | Buffer, body: Buffer, prefix = ""): Promise<Buffer> => {
  const hmac = createHmac("sha256", key).update(prefix)
  for (let at = 0; at < body.length; at += bytesPerTurn) {
    if (at > 0) await breathe()
    hmac.update(body.subarray(at, at + bytesPerTurn))
  }
  return hmac.digest()
}

const signs = async (hex: string, secret: string, body: Buffer): Promise<boolean> =>
  /^[\da-f]{64}$/i.test(hex) && timingSafeEqual(await digestOf(secret, body), Buffer.from(hex, "hex"))

// GitHub and Gitea put SHA-1 in the header that Bitbucket uses for SHA-256. That never passes.
const signsWithLabel: Check = async (proof, secret, body) =>
  proof.startsWith("sha256=") && signs(proof.slice("sha256=".length), secret, body)

// In form mode, Gitea and Forgejo sign the JSON before they encode it.
const signsJson: Check = async (proof, secret, body) => {
  if (await signs(proof, secret, body)) return true
  const payload = await formPayload(body)
  return payload !== undefined && signs(proof, secret, payload)
}

const isSecret: Check = async (proof, secret) => isSameSecret(proof, secret)

// Standard Webhooks, keyed with the bytes that the secret spells in hex. The timestamp's age is not judged: a replay
// only makes the server look at Git again, while a wrong clock would lose pushes.
const signsStandard: Check = async (proofs, secret, body, headers) => {
  // GitLab sends both when it has both, and the signing token may be one that it made up.
  if (isSameSecret(headers["x-gitlab-token"] ?? "", secret)) return true
  const prefix = `${headers["webhook-id"] ?? ""}.${headers["webhook-timestamp"] ?? ""}.`
  const expected = `v1,${(await digestOf(Buffer.from(secret, "hex"), body, prefix)).toString("base64")}`
  return proofs.split(/,? /).some((proof) => isSameSecret(proof, expected))
}

// Azure DevOps signs nothing. The secret is the password, beside any user name.
const isPassword: Check = async (proof, secret) => {
  const pair = Buffer.from(/^basic +(\S+)$/i.exec(proof)?.[1] ?? "", "base64").toString()
  return pair.includes(":") && isSameSecret(pair.slice(pair.lastIndexOf(":") + 1), secret)
}

// Forgejo sends Gitea's headers too, and both send GitHub's. A proxy in front may want a password of its own.
// So the order matters.
const providers = [
  { name: "forgejo", proofIn: "x-forgejo-signature", eventIn: "x-forgejo-event", check: signsJson },
  { name: "gitea", proofIn: "x-gitea-signature", eventIn: "x-gitea-event", check: signsJson },
  { name: "github", proofIn: "x-hub-signature-256", eventIn: "x-github-event", check: signsWithLabel },
  { name: "gitlab", proofIn: "webhook-signature", eventIn: "x-gitlab-event", check: signsStandard },
  { name: "gitlab", proofIn: "x-gitlab-token", eventIn: "x-gitlab-event", check: isSecret },
  { name: "bitbucket", proofIn: "x-hub-signature", eventIn: "x-event-key", check: signsWithLabel },
  { name: "azure", proofIn: "authorization", eventIn: undefined, check: isPassword },
]

const dataCenterTest = "diagnostics:ping"

/** Who a request says that it is from, and the means to find out. */
export interface Sender {
  readonly provider: string
  readonly event: string
  readonly isPing: boolean
  /** Whether its proof holds only for the very bytes that it sent. */
  readonly signsBody: boolean
  /** Takes a time that tells nothing of the secret, and lets other requests run while it hashes. */
  readonly knows: (secret: string, body: Buffer) => Promise<boolean>
}

/** Undefined when the headers have no provider's proof. */
export const senderOf = (headers: Headers): Sender | undefined => {
  const provider = providers.find(({ proofIn }) => headers[proofIn])
  if (provider === undefined) return undefined
  const event = provider.eventIn === undefined ? "service hook" : headers[provider.eventIn] || "unknown"
  return {
    provider: provider.name,
    event,
    isPing: event === "ping" || event === dataCenterTest,
    signsBody: provider.check !== isSecret && provider.check !== isPassword,
    knows: (secret, body) => provider.check(headers[provider.proofIn] ?? "", secret, body, headers),
  }
}

/** Whether this is the "Test connection" button of Bitbucket Data Center, which may leave out the signature. */
export const isUnsignedTest = (headers: Headers): boolean =>
  headers["x-event-key"] === dataCenterTest && !headers["x-hub-signature"]
