import * as Either from "effect/Either"
import type { Signature, SignatureEnding } from "../domain/signatures.js"
import { endingOfName, formatOf, maxSignatureBytes } from "../domain/signatures.js"
import { byFirstLine, clean } from "./encoding.js"
import { isHtml } from "./prepare.js"
import { ScriptRefused } from "./refusal.js"

/** A file that is given as a signature. The name may be empty. */
export interface SignatureFile {
  readonly name: string
  readonly bytes: Uint8Array
}

const refused = (message: string): Either.Either<never, ScriptRefused> =>
  Either.left(new ScriptRefused({ code: "bad_signature_file", message }))

/** What a file is, if it is one of those that get mistaken for a signature. */
const mistakeIn = (text: string): string | undefined => {
  if (text.trim() === "") return "is empty"
  if (/^(-----BEGIN [A-Z ]*PRIVATE KEY|untrusted comment: (minisign|signify) (encrypted )?secret key)/m.test(text))
    return "is a private key, which must stay secret"
  if (/^(-----BEGIN [A-Z ]*PUBLIC KEY|(sk-)?(ssh|ecdsa)-\S+ AAAA|untrusted comment: minisign public key)/.test(text))
    return "is a public key, not a signature"
  if (text.startsWith("#!")) return "is a script, not a signature"
  if (text.startsWith("version https://git-lfs")) return "is a Git LFS pointer, not a signature"
  return isHtml(text) ? "is an HTML page, not a signature" : undefined
}

const fits: Readonly<Record<SignatureEnding, (bytes: Buffer) => boolean>> = {
  ".minisig": (bytes) => formatOf(bytes) === "minisign",
  ".asc": (bytes) => /^\s*-----BEGIN PGP (SIGNATURE|MESSAGE|SIGNED MESSAGE)-----/.test(bytes.toString("latin1")),
  // Many tools write a `.sig`, each in a format of its own.
  ".sig": () => true,
}

const endingOfBytes = (bytes: Buffer): SignatureEnding | undefined => {
  if (fits[".asc"](bytes)) return ".asc"
  const format = formatOf(bytes)
  return format && (format === "minisign" ? ".minisig" : ".sig")
}

const readSignature = ({ name, bytes: file }: SignatureFile): Either.Either<Signature, ScriptRefused> => {
  const subject = name === "" ? "The signature" : `The signature ${name}`
  if (file.length > maxSignatureBytes)
    return refused(`${subject} is too large: ${file.length} bytes, and the limit is ${maxSignatureBytes}.`)
  const original = Buffer.from(file)
  const cleaned = Either.getOrUndefined(clean(original, byFirstLine))?.bytes ?? original
  const text = cleaned.toString("latin1").trimStart()
  const mistake = mistakeIn(text)
  if (mistake !== undefined) return refused(`${subject} ${mistake}.`)
  // A signature in text survives losing a byte order mark or CRLF, and `ssh-keygen` can't read one that has them.
  const isText = /^(-----BEGIN |untrusted comment:)/.test(text) && formatOf(cleaned) !== undefined
  const bytes = isText ? cleaned : original
  const ending = endingOfName(name) ?? endingOfBytes(bytes)
  if (ending === undefined)
    return refused(
      `${subject} is not one of SSH, OpenPGP or minisign. To serve another kind, give it a name that ends in .sig.`,
    )
  if (fits[ending](bytes)) return Either.right({ ending, bytes })
  const expected = ending === ".asc" ? "an OpenPGP signature in text (gpg --armor --detach-sign)" : "one of minisign"
  return refused(`${subject} ends in ${ending}, but is not ${expected}. Give it a name that ends in .sig.`)
}

/**
 * Checks the files that are given as a script's signatures, and works out the ending at which each is served: that of
 * its name, or else the usual one for its format. It does not verify them.
 */
export const readSignatures = (
  files: ReadonlyArray<SignatureFile>,
): Either.Either<ReadonlyArray<Signature>, ScriptRefused> =>
  Either.flatMap(Either.all(files.map(readSignature)), (signatures) => {
    const twice = signatures.find(({ ending }, at) => signatures.findIndex((one) => one.ending === ending) < at)
    return twice === undefined
      ? Either.right(signatures)
      : refused(`Two signatures would be served as ${twice.ending}. Give at most one each of .sig, .asc and .minisig.`)
  })
