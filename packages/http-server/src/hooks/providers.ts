import { createHmac, timingSafeEqual } from "node:crypto"
import { setImmediate as breathe } from "node:timers/promises"
import { isSameSecret } from "@get-installer/core/host"
import { formPayload } from "./form.js"

type Headers = Readonly<Record<string, string | undefined>>
type Check = (proof: string, secret: string, body: Buffer) => Promise<boolean>

const bytesPerTurn = 1024 * 1024

const signs: Check = async (hex, secret, body) => {
  if (!/^[\da-f]{64}$/i.test(hex)) return false
  const hmac = createHmac("sha256", secret)
  for (let at = 0; at < body.length; at += bytesPerTurn) {
    if (at > 0) await breathe()
    hmac.update(body.subarray(at, at + bytesPerTurn))
  }
  return timingSafeEqual(hmac.digest(), Buffer.from(hex, "hex"))
}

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

// Forgejo sends Gitea's headers too, and both send GitHub's. So the order matters.
const providers = [
  { name: "forgejo", proofIn: "x-forgejo-signature", eventIn: "x-forgejo-event", check: signsJson },
  { name: "gitea", proofIn: "x-gitea-signature", eventIn: "x-gitea-event", check: signsJson },
  { name: "github", proofIn: "x-hub-signature-256", eventIn: "x-github-event", check: signsWithLabel },
  { name: "gitlab", proofIn: "x-gitlab-token", eventIn: "x-gitlab-event", check: isSecret },
  { name: "bitbucket", proofIn: "x-hub-signature", eventIn: "x-event-key", check: signsWithLabel },
]

/** Who a request says that it is from, and the means to find out. */
export interface Sender {
  readonly provider: string
  readonly event: string
  readonly isPing: boolean
  /** Takes a time that tells nothing of the secret, and lets other requests run while it hashes. */
  readonly knows: (secret: string, body: Buffer) => Promise<boolean>
}

/** Undefined when the headers have no provider's proof. */
export const senderOf = (headers: Headers): Sender | undefined => {
  const provider = providers.find(({ proofIn }) => headers[proofIn])
  if (provider === undefined) return undefined
  const event = headers[provider.eventIn] || "unknown"
  return {
    provider: provider.name,
    event,
    isPing: event === "ping" || event === "diagnostics:ping",
    knows: (secret, body) => provider.check(headers[provider.proofIn] ?? "", secret, body),
  }
}
