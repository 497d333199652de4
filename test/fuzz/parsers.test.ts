import { createHmac } from "node:crypto"
import { buffer } from "node:stream/consumers"
import { isDeepStrictEqual } from "node:util"
import { gunzipSync, gzipSync } from "node:zlib"
import { GitError, Maintenance } from "@get-installer/core"
import { Either } from "effect"
import fc from "fast-check"
import { expect, it } from "vitest"
import { parseAlias } from "../../packages/core/src/domain/paths/alias.js"
import { parseAddress } from "../../packages/core/src/domain/repositories/address.js"
import { script, startCore } from "../../packages/core/test/harness.js"
import { PacketParser } from "../../packages/git/src/protocol/packet-lines.js"
import { formPayload } from "../../packages/http-server/src/hooks/form.js"
import { senderOf } from "../../packages/http-server/src/hooks/providers.js"
import { chooseEncoding } from "../../packages/http-server/src/public/negotiation.js"
import { parseRange } from "../../packages/http-server/src/public/range.js"
import { damaged, runs, textOf } from "./inputs.js"

/** Runs a property that names each input's outcome, and checks that the inputs reached all of `outcomes` and no other. */
const fuzz = async (arbitrary, count, outcomes, outcomeOf) => {
  const seen = new Set()
  const property = async (input) => {
    const outcome = await outcomeOf(input)
    expect(outcomes).toContain(outcome)
    seen.add(outcome)
  }
  await fc.assert(fc.asyncProperty(arbitrary, property), runs(count))
  expect([...seen].sort()).toEqual(outcomes.toSorted())
}

it("packet lines give packets, no larger than their input, or a GitError", () => {
  const sound = Buffer.from("000eversion 2\n0001000cls-refs\n00000009\x01PACK0002PACK\0\0\0\x02", "latin1")
  return fuzz(fc.tuple(damaged(sound), fc.nat(60)), 2000, ["packets", "refused"], ([bytes, cut]) => {
    try {
      const parser = new PacketParser()
      const packets = [bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((chunk) => parser.push(chunk))
      parser.end()
      return packets.reduce((sum, { data }) => sum + (data?.length ?? 0), 0) <= bytes.length && "packets"
    } catch (error) {
      return error instanceof GitError ? "refused" : error
    }
  })
})

it("a pasted address gives one without credentials, or an error that does not repeat it", () => {
  const start = fc.constantFrom(
    "",
    "https://",
    "https://u:s3cret@",
    "git@",
    "ssh://",
    "file://",
    "https://github.com/o/r/",
    "https://gitlab.com/g/r/-/",
    "https://dev.azure.com/o/p/_git/r?",
  )
  const rest = textOf(
    "a.example",
    "/",
    "blob/",
    "raw/",
    "src/branch/",
    "refs/heads/",
    "main",
    "x.sh",
    ":",
    "@",
    "?",
    "#",
    "%",
    "%2F",
    "..",
    "path=/",
    "&version=GB",
    "[",
  )
  return fuzz(fc.tuple(start, rest), 3000, ["address", "page", "invalid_input"], (parts) =>
    Either.match(parseAddress(parts.join("")), {
      onLeft: ({ code, message }) => !message.includes("s3cret") && code,
      onRight: ({ url, page }) => !/^https?:\/\/[^/]*@/.test(url) && (page ? "page" : "address"),
    }),
  )
})

it("an alias gives an address that reads back the same, or an error", () =>
  fuzz(
    textOf("/", "a", "a.example", ":80", ".", "..", "https://", "\\", "@", ".sh", "é", " "),
    2000,
    ["alias", "invalid_input"],
    (typed) =>
      Either.match(parseAlias(typed), {
        onLeft: ({ code }) => code,
        onRight: (alias) =>
          isDeepStrictEqual(Either.merge(parseAlias(`${alias.host}/${alias.path}`)), alias) && "alias",
      }),
  ))

it("a request's path gives the one published script, or nothing", async () => {
  const { add, routes, tags } = await startCore()
  tags["v1.2.3"] = { "install.sh": script("one") }
  const { live } = (await add({ gitRef: "v1.2.3" })).mapping
  const middle = textOf(
    "@",
    "v",
    "1",
    ".2",
    ".3",
    "/",
    "%40",
    "%2F",
    "%",
    "..",
    "sha256-",
    live.commit.slice(0, 7),
    "preview-1-",
    "9",
    "-",
  )
  const paths = fc.tuple(
    fc.constantFrom("/tool/", "/tool/@", "/", ""),
    middle,
    fc.constantFrom("/install.sh", "install.sh", ""),
  )
  await fuzz(
    fc.tuple(paths, textOf("a", ".", ":", "1")),
    5000,
    [live.sha256, undefined],
    ([parts, host]) => routes.resolve(parts.join(""), host)?.sha256,
  )
})

it("Range gives bytes within the script, a refusal, or the whole", () =>
  fuzz(
    fc.tuple(textOf("-", "0", "7", "99999999999999999999", ",", " ", "1e3"), fc.integer({ min: 1, max: 100 })),
    3000,
    ["range", "unsatisfiable", undefined],
    ([text, size]) => {
      const range = parseRange(`bytes=${text}`, size)
      if (typeof range !== "object") return range
      return (
        [range.first, range.last].every(Number.isInteger) &&
        range.first >= 0 &&
        range.first <= range.last &&
        range.last < size &&
        "range"
      )
    },
  ))

it("Accept-Encoding gives no encoding that it does not allow", () =>
  fuzz(
    textOf("gzip", "br", "identity", "*", ",", ";", "q=", "0", ".5", "1", " "),
    3000,
    ["identity", "gzip", "br"],
    (header) => {
      const chosen = chooseEncoding(header)
      return (chosen === "identity" || header.toLowerCase().includes(chosen) || header.includes("*")) && chosen
    },
  ))

it("a webhook's body passes only if it says what was signed", () => {
  const json = '{"ref":"refs/heads/é +%"}'
  const form = Buffer.from(`a=1&${new URLSearchParams({ payload: json })}`)
  const sender = senderOf({ "x-gitea-signature": createHmac("sha256", "secret").update(json).digest("hex") })
  return fuzz(damaged(form), 2000, ["passes", "refused"], async (body) => {
    expect((await formPayload(body))?.length ?? 0).toBeLessThanOrEqual(body.length)
    if (!(await sender.knows("secret", body))) return "refused"
    return new URLSearchParams(body.toString()).get("payload") === json && "passes"
  })
})

it("a backup restores as it was made, or is refused with nothing written", async () => {
  const source = await startCore()
  await source.add()
  let archive
  await source.run((await source.run(Maintenance)).backup({ write: async (bytes) => (archive = await buffer(bytes)) }))
  const made = await source.call("list")
  // The tar's padding is left out of the aim, since damage there changes nothing.
  const tar = gunzipSync(archive)
  const used = tar.findLastIndex((byte) => byte !== 0) + 1
  const repacked = damaged(tar.subarray(0, used)).map((bytes) => gzipSync(Buffer.concat([bytes, tar.subarray(used)])))
  await fuzz(fc.oneof(damaged(archive), repacked), 150, ["restored", "invalid_input"], async (bytes) => {
    const target = await startCore()
    const { code } = await target.run((await target.run(Maintenance)).restore({ read: () => [bytes] }))
    expect(await target.call("list")).toEqual(code === undefined ? made : { items: [], total: 0 })
    await target.close()
    return code ?? "restored"
  })
}, 600_000)
