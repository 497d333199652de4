import { systemErrorCode } from "@get-installer/core/adapter"
import * as Data from "effect/Data"
import type { Address } from "./address.js"
import { isRegion } from "./options.js"
import { excessOf, readError } from "./xml.js"

/** Why one request failed. `reason` ends a sentence, and holds no free text from the service or the network. */
export class Fault extends Data.TaggedError("Fault")<{
  readonly kind: "lasting" | "passing" | "silence" | "stale_key" | "no_object"
  readonly reason: string
  readonly cause?: unknown
}> {}

/** A whole response. */
export interface Answer {
  readonly status: number
  readonly header: (name: string) => string | undefined
  readonly body: Buffer
}

/** Something answered, but not as S3 does. */
export const notS3 = ({ host }: Address, status: number): Fault =>
  new Fault({ kind: "lasting", reason: `${host} did not answer as S3 does (HTTP ${status}). Check the endpoint` })

/** An answer that was not the document that it should be. */
export const unreadable = (address: Address, { status, body }: Pick<Answer, "status" | "body">): Fault => {
  const { kind, reason } = notS3(address, status)
  const excess = excessOf(body.toString())
  return new Fault({ kind, reason: excess === undefined ? reason : `${reason}. Its answer ${excess}` })
}

const keyFaults: Readonly<Record<string, string>> = {
  ExpiredToken: "the session token has expired. Give a new one",
  TokenRefreshRequired: "the session token has expired. Give a new one",
  InvalidToken: "the session token is not valid. Give the one that came with the access key",
  InvalidAccessKeyId: "the access key id is not known there. Check it, the endpoint and any session token",
}

const lastingFaults: Readonly<Record<string, string>> = {
  SignatureDoesNotMatch: "the secret access key is wrong. Check it, and that no proxy changes the Host header",
  Unauthorized: "the access key is refused. Check its id and its secret",
  RequestTimeTooSkewed: "this machine's clock is too far from the service's. Set the clock",
  InvalidBucketName: "the service allows no bucket of that name. Check the name",
  QuotaExceeded: "the bucket's quota is used up. Free some space, or raise it",
  // Without the right to list, S3 answers 403 for an object that is missing. Taking that for "missing" would be a guess.
  AccessDenied:
    "access is denied. The key needs s3:GetObject, s3:PutObject and s3:DeleteObject on the objects, and s3:ListBucket on the bucket, without which a missing object is denied too",
}

const kmsRefusal =
  "KMS refuses the bucket's encryption key. Check that it exists and is enabled, and that its policy and the access key's allow kms:GenerateDataKey and kms:Decrypt"

const regionCodes = ["AuthorizationHeaderMalformed", "PermanentRedirect", "InvalidRegion", "InvalidRegionName"]
const passingCodes = ["RequestTimeout", "OperationAborted", "IncompleteBody", "SlowDown"]

/** What an answer that is no success means. */
export const refusal = (address: Address, { status, header, body }: Answer): Fault => {
  const { bucket, host, region } = address
  const error = readError(body)
  const code = error !== undefined && /^(KMS\.)?[A-Z][A-Za-z\d]{2,63}$/.test(error.Code) ? error.Code : ""
  const fault = (kind: Fault["kind"], reason: string): Fault =>
    new Fault({ kind, reason: `${reason} (${`HTTP ${status} ${code}`.trim()})` })

  if (status === 404 && code === "NoSuchKey") return fault("no_object", "the object does not exist")
  if (code === "NoSuchBucket") {
    return fault("lasting", `the bucket "${bucket}" does not exist at ${host}. Create it, or check its name`)
  }
  const named = header("x-amz-bucket-region") ?? error?.Region
  if (named !== undefined && named !== region && isRegion(named) && status < 403) {
    return fault("lasting", `the bucket is in the region ${named}, not ${region}. Set the region to ${named}`)
  }
  if (regionCodes.includes(code)) {
    return fault(
      "lasting",
      `the region ${region} is wrong for this bucket, or the access key id is malformed. Check both`,
    )
  }
  if (status >= 300 && status < 400) {
    return fault("lasting", `${host} redirects, and a signed request is not sent on. Check the endpoint and the region`)
  }
  if (code.startsWith("KMS.") || (code === "AccessDenied" && error?.isAboutKms)) {
    return status >= 500 || /Throttling|Internal|Timeout/.test(code)
      ? fault("passing", "KMS, which holds the bucket's encryption key, is failing or busy. Try again later")
      : fault("lasting", kmsRefusal)
  }
  const [keyFault, lastingFault] = [keyFaults[code], lastingFaults[code]]
  if (keyFault !== undefined) return fault("stale_key", keyFault)
  if (lastingFault !== undefined) return fault("lasting", lastingFault)
  if ((status >= 500 && status !== 501) || status === 408 || status === 429 || passingCodes.includes(code)) {
    return fault("passing", `${host} is failing or busy. Try again later`)
  }
  return code === "" ? unreadable(address, { status, body }) : fault("lasting", `${host} refused the request`)
}

const rootOf = (error: unknown): unknown =>
  error instanceof Error && error.cause instanceof Error ? rootOf(error.cause) : error

/** What a failure of the connection means. The error itself can carry bytes of the exchange, so it is not kept. */
export const connectionFault = ({ host }: Address, error: unknown): Fault => {
  const root = rootOf(error)
  const code = systemErrorCode(root) ?? "no code"
  const fault = (kind: Fault["kind"], reason: string): Fault => new Fault({ kind, reason: `${reason} (${code})` })
  if (root instanceof Error && root.message.startsWith("Proxy ")) {
    return fault("passing", `the proxy would not connect to ${host}. Check HTTPS_PROXY, HTTP_PROXY and NO_PROXY`)
  }
  if (/CERT|UNABLE_TO_VERIFY|INVALID_CA/.test(code)) {
    return fault("lasting", `the certificate of ${host} is not trusted. For a private CA, set NODE_EXTRA_CA_CERTS`)
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/.test(code)) {
    return fault("lasting", `${host} does not speak HTTPS. Check the endpoint's scheme and port`)
  }
  if (/^(ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|HPE_\w+)$/.test(code)) {
    return fault("passing", `the connection to ${host} was cut. Check the network, and try again`)
  }
  return fault("passing", `${host} can't be reached. Check the endpoint, the network and any proxy`)
}
