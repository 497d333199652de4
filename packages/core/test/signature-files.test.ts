import * as Either from "effect/Either"
import { describe, expect, it } from "vitest"
import { readSignatures } from "../src/scripts/signature-files.js"

const ssh = "-----BEGIN SSH SIGNATURE-----\nU1NIU0lH\n-----END SSH SIGNATURE-----\n"
const pgp = "-----BEGIN PGP SIGNATURE-----\n\niHUEABYK\n-----END PGP SIGNATURE-----\n"
const minisign = "untrusted comment: signature from minisign secret key\nRUQ=\ntrusted comment: file:a\nAAA=\n"
const binary = Buffer.from([0x88, 0x75, 4, 0, 13, 10, 22])

const read = (...files: ReadonlyArray<readonly [string, string | Buffer]>) =>
  Either.match(readSignatures(files.map(([name, bytes]) => ({ name, bytes: Buffer.from(bytes) }))), {
    onLeft: ({ message }) => message,
    onRight: (signatures) => signatures,
  })

describe("a signature file", () => {
  it.each([
    ["a.sh.sig", ssh, ".sig"],
    ["A.SIG", pgp, ".sig"],
    ["cosign.sig", "MEUCIQ==", ".sig"],
    ["a.asc", pgp, ".asc"],
    ["a.minisig", minisign, ".minisig"],
    ["", ssh, ".sig"],
    ["signature.txt", pgp, ".asc"],
    ["a.gpg", binary, ".sig"],
    ["63", minisign, ".minisig"],
  ])("named %j is served at its ending, or that of its format (%#)", (name, bytes, ending) => {
    expect(read([name, bytes])).toEqual([{ ending, bytes: Buffer.from(bytes) }])
  })

  it.each([
    ["a byte order mark", `\ufeff${ssh}`],
    ["CRLF", ssh.replaceAll("\n", "\r\n")],
    ["UTF-16", Buffer.from(`\ufeff${ssh.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("with %s is the same as a clean one", (_, bytes) => {
    expect(read(["a.sig", bytes])).toEqual(read(["a.sig", ssh]))
  })

  it.each([
    ["a.sig", "\n", "is empty"],
    ["a.sig", "x".repeat(65_537), "the limit is 65536"],
    ["a.sig", "-----BEGIN OPENSSH PRIVATE KEY-----\n", "is a private key"],
    ["a.sig", "untrusted comment: minisign encrypted secret key\nRWQ=\n", "is a private key"],
    ["a.asc", "-----BEGIN PGP PUBLIC KEY BLOCK-----\n", "is a public key"],
    ["a.sig", "#!/bin/sh\n", "is a script"],
    ["a.sig", "<!DOCTYPE html>\n", "is an HTML page"],
    ["a.asc", ssh, "is not an OpenPGP signature"],
    ["a.minisig", pgp, "is not one of minisign"],
    ["notes.txt", "hello", "a name that ends in .sig"],
  ])("named %j is refused, with the reason (%#)", (name, bytes, reason) => {
    expect(read([name, bytes])).toContain(reason)
  })

  it("can't share its ending with another", () => {
    expect(read(["a.sig", ssh], ["b.gpg", binary])).toContain("Two signatures would be served as .sig")
  })
})
