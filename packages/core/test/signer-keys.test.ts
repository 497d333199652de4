import { execFileSync } from "node:child_process"
import { createHash, generateKeyPairSync, sign } from "node:crypto"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { Effect } from "effect"
import { beforeAll, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { describeWith } from "../../../test/support/requires.js"
import { gpgHome, gpgKey, signingPrograms, sshKey } from "../../../test/support/signing.js"
import { keysOf, parseSigners, signersInFile } from "../src/domain/signers/signer.js"
import { verifyUpload } from "../src/sync/signers/upload.js"
import { script, startCore } from "./harness.js"

const read = (file) => parseSigners(signersInFile(Buffer.from(file)))
const fingerprints = (file) => keysOf(read(file)).map(({ fingerprint }) => fingerprint)

const bytes = Buffer.from(script("one"))
const check = (key, signature, file = bytes) =>
  Effect.runPromise(Effect.merge(verifyUpload(read(key), file, [{ ending: ".sig", bytes: signature }])))

const wire = (...parts) =>
  Buffer.concat(parts.flatMap((part) => [Buffer.from([0, 0, part.length >> 8, part.length]), Buffer.from(part)]))
const hash = (algorithm, content) => createHash(algorithm).update(content).digest()

/** What a security key would make, since no test has one to touch. */
const securityKey = (type) => {
  const isEd = type.includes("ed25519")
  const pair = isEd ? generateKeyPairSync("ed25519") : generateKeyPairSync("ec", { namedCurve: "P-256" })
  const point = pair.publicKey.export({ format: "der", type: "spki" }).subarray(isEd ? -32 : -65)
  const blob = wire(type, ...(isEd ? [] : ["nistp256"]), point, "ssh:")
  const terms = wire("file", "", "sha512")
  const message = Buffer.concat([Buffer.from("SSHSIG"), terms, wire(hash("sha512", bytes))])
  const state = Buffer.from([1, 0, 0, 0, 7])
  const signed = Buffer.concat([hash("sha256", "ssh:"), state, hash("sha256", message)])
  const raw = sign(isEd ? null : "sha256", signed, { key: pair.privateKey, dsaEncoding: "ieee-p1363" })
  const number = (at) => Buffer.concat([Buffer.alloc(1), raw.subarray(at, at + 32)])
  const value = Buffer.concat([wire(type, isEd ? raw : wire(number(0), number(32))), state])
  const whole = Buffer.concat([Buffer.from("SSHSIG\0\0\0\x01"), wire(blob), terms, wire(value)])
  return {
    publicKey: `${type} ${blob.toString("base64")}`,
    signature: Buffer.from(`-----BEGIN SSH SIGNATURE-----\n${whole.toString("base64")}\n-----END SSH SIGNATURE-----\n`),
  }
}

describeWith(signingPrograms, "signers' keys", () => {
  let ssh
  let other
  let pgp
  let second
  beforeAll(() => {
    ;[ssh, other, pgp, second] = [sshKey("Zoë"), sshKey("eve", "ecdsa"), gpgKey("ada"), gpgKey("bob")]
  })

  it("reads a file the same however it was saved", () => {
    for (const { publicKey, fingerprint } of [ssh, pgp]) {
      expect(fingerprints(publicKey)).toEqual([fingerprint])
      const windows = `\ufeff${publicKey.replaceAll("\n", "\r\n")}\r\n`
      const indented = publicKey.replace(/^/gm, "  ")
      const wide = Buffer.from(windows, "utf16le")
      for (const file of [windows, indented, publicKey.trim(), wide, Buffer.from(wide).swap16()])
        expect(read(file)).toEqual(read(publicKey))
    }
    expect(read(pgp.gpg(["--export"]))).toEqual(read(pgp.publicKey))
  })

  it("finds every key of a file, and stores each in a form that reads the same again", () => {
    const both = Buffer.concat([pgp.gpg(["--export"]), second.gpg(["--export"])])
    expect(fingerprints(both)).toEqual([pgp.fingerprint, second.fingerprint])
    const file = `# Ours\n${ssh.publicKey}\n"A B" namespaces="git" ${other.publicKey}pub ed25519\n${pgp.publicKey}`
    expect(keysOf(read(file)).map(({ name }) => name)).toEqual(["Zoë", "A B", "ada <ada@example.com>"])
    expect(read(read(file).join("\n"))).toEqual(read(file))
    const imported = execFileSync("gpg", ["--homedir", gpgHome(), "--show-keys"], {
      input: read(both)[1],
      stdio: "pipe",
    })
    expect(String(imported)).toContain(second.fingerprint)
  })

  it("refuses a private key in any form, and keeps and repeats nothing of it", async () => {
    const core = await startCore()
    const armored = String(pgp.gpg(["--armor", "--export-secret-keys"]))
    const texts = [ssh.publicKey + readFileSync(ssh.file), armored, armored.replaceAll("PRIVATE", "PUBLIC")]
    const fault = expect.stringMatching(/^That is a private key[^+/]*$/)
    for (const text of texts)
      expect(await core.add({ signers: [text] })).toMatchObject({ field: "signers", message: fault })
    for (const file of [...texts.slice(0, 2), pgp.gpg(["--export-secret-keys"])]) {
      expect(signersInFile(Buffer.from(file))).toBe("-----BEGIN PRIVATE KEY-----")
      expect(read(file)).toEqual({ fault })
    }
    expect((await core.call("list")).items).toEqual([])
  })

  it("says what is wrong with a key that can't be used", () => {
    const [type, base64] = ssh.publicKey.split(" ")
    for (const [file, words] of [
      ["hello", "holds no public key"],
      [Buffer.from([0x99, 0xff, 0xff, 4]), "holds no public key"],
      [`${type} ${base64.slice(0, 40)}`, "damaged or cut short"],
      [`ssh-rsa ${base64}`, "damaged or cut short"],
      [`${ssh.publicKey}${type}\n${base64}`, "Line 2 is not"],
      [`ssh-dss ${base64}`, "Ed25519, ECDSA or RSA"],
      [`*@example.com cert-authority ${ssh.publicKey}`, "certificates"],
      [`ada valid-before="soon" ${ssh.publicKey}`, "option that can't be used"],
      [`ada namespaces="*,!git" ${ssh.publicKey}`, "option that can't be used"],
      [sshKey("weak", "rsa", 1024).publicKey, "too weak"],
      [pgp.publicKey.slice(0, 200), "damaged or cut short"],
      [pgp.publicKey.replace(/\n[\w+/]{64}\n/, "\n"), "damaged or cut short"],
    ])
      expect(read(file), words).toEqual({ fault: expect.stringContaining(words) })
  })

  it.each(["sk-ssh-ed25519@openssh.com", "sk-ecdsa-sha2-nistp256@openssh.com"])(
    "agrees with ssh-keygen about a signature of %s",
    async (type) => {
      const [{ publicKey, signature }, cwd] = [securityKey(type), tempFolder()]
      writeFileSync(join(cwd, "key"), `ada ${publicKey}\n`)
      writeFileSync(join(cwd, "sig"), signature)
      const said = execFileSync("ssh-keygen", "-Y verify -f key -I ada -n file -s sig".split(" "), {
        cwd,
        input: bytes,
      })
      expect(String(said)).toContain((await check(publicKey, signature)).fingerprint)
      expect(await check(publicKey, signature, Buffer.from("other"))).toMatchObject({ code: "bad_signature" })
    },
  )

  it("takes gpg's signatures of a file, armoured, binary or among others, but none that ignores line ends", async () => {
    for (const signature of [
      pgp.sign(bytes),
      pgp.sign(bytes, "-a"),
      Buffer.concat([second.sign(bytes), pgp.sign(bytes)]),
    ])
      expect(await check(pgp.publicKey, signature)).toMatchObject({ fingerprint: pgp.fingerprint })
    expect((await check(pgp.publicKey, pgp.sign(bytes, "--textmode"))).message).toContain("without --textmode")
    expect((await check(pgp.publicKey, pgp.sign(bytes, "--digest-algo=SHA1"))).message).toContain("too weak")
  })

  it("takes no signature that has lost its end or had a byte changed, and never throws", async () => {
    const blob = Buffer.from(String(other.sign(bytes)).replace(/-----.*/g, ""), "base64")
    const armor = (body) =>
      Buffer.from(`-----BEGIN SSH SIGNATURE-----\n${body.toString("base64")}\n-----END SSH SIGNATURE-----`)
    expect(await check(other.publicKey, armor(blob))).toHaveProperty("fingerprint")
    for (let at = 0; at < blob.length; at++) {
      const changed = Buffer.from(blob).fill(blob[at] ^ 1, at, at + 1)
      for (const body of [blob.subarray(0, at), changed])
        expect(await check(other.publicKey, armor(body)), `byte ${at}`).toHaveProperty("code")
    }
  })
})
