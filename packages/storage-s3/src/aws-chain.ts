import { Fault } from "./faults.js"
import type { S3Credentials } from "./options.js"

/**
 * A `credentials` hook that asks AWS's own provider chain: the environment, a profile, a web identity, the container and
 * the instance. The chain is loaded on first use.
 */
export const awsCredentials = async (): Promise<S3Credentials> => {
  const { defaultProvider } = await import("./aws-sdk.js")
  // A new chain each time. The store decides when to renew, and one that was kept would give its old key again.
  return defaultProvider()().catch((cause: unknown) => {
    // The message can quote an endpoint's answer, so only the error's name is shown.
    const name = cause instanceof Error && /^\w{1,64}$/.test(cause.name) ? ` (${cause.name})` : ""
    const reason = `AWS's provider chain gave no credentials${name}. Check the profile or the role`
    throw new Fault({ kind: "lasting", reason, cause })
  })
}
