import * as Effect from "effect/Effect"
import type { Signature } from "../../domain/signatures.js"
import type { Signed } from "../../domain/signers/signed.js"
import { describeKey, keysOf } from "../../domain/signers/signer.js"
import { sha256Of } from "../../scripts/objects.js"
import { SyncFailure } from "../failure.js"
import type { Found, Job } from "../job.js"
import type { Doubt } from "./verdict.js"
import { signedBy, verify } from "./verify.js"

const unsigned =
  'This mapping has signers, and the script came with no signature. Make one with "ssh-keygen -Y sign -n file -f KEY FILE" or "gpg --armor --detach-sign FILE", and give it with --signature.'

/** Finds the signer who made one of an upload's signatures. */
export const verifyUpload = (
  signers: ReadonlyArray<string>,
  bytes: Uint8Array,
  signatures: ReadonlyArray<Signature>,
): Effect.Effect<Signed, SyncFailure> =>
  Effect.gen(function* () {
    const keys = keysOf(signers)
    const doubts: Array<Doubt> = []
    for (const { ending, bytes: signature } of signatures) {
      const verdict = yield* verify({ bytes, signature: Buffer.from(signature), namespace: "file" }, keys)
      if ("why" in verdict) doubts.push({ ...verdict, why: `The script ${verdict.why}.` })
      else return { ...signedBy(verdict), object: "file", at: ending, file: null, sha256: yield* sha256Of(bytes) }
    }
    return yield* new SyncFailure({
      code: doubts.some(({ code }) => code === "bad_signature") ? "bad_signature" : "not_signed",
      message: doubts.map(({ why }) => why).join(" ") || unsigned,
    })
  })

/** Lets no file of a mapping with signers go on without one of them. One from Git was checked as it was read. */
export const requireSigner = (found: Found<Uint8Array>, job: Job): Effect.Effect<Found<Uint8Array>, SyncFailure> =>
  job.row.signers.length === 0 || found.signed !== undefined
    ? Effect.succeed(found)
    : Effect.map(verifyUpload(job.row.signers, found.content, found.signatures ?? []), (signed) => {
        job.did(`Checked that the file is signed by ${describeKey(signed)}`)
        return { ...found, signed }
      })
