import { execFileSync } from "node:child_process"
import { createHash } from "node:crypto"
import { deflateSync } from "node:zlib"
import { GitError } from "@get-installer/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { createRepository, gitEnvironment } from "../../../test/support/repository.js"
import { Budget } from "../src/budget.js"
import { parseTree } from "../src/objects/object.js"
import { makePace } from "../src/pace.js"
import { readPack } from "../src/pack/reader.js"

const seeded = { seed: 2, numRuns: 500 }
const bytes = fc.uint8Array({ maxLength: 100 }).map((array) => Buffer.from(array))
const read = (pack, limit = 50_000_000, signal = new AbortController().signal) =>
  readPack(pack, new Budget(limit), makePace(signal))

const sha1 = (data) => createHash("sha1").update(data).digest()
const blobId = (content) => sha1(Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]))
const sealed = (body) => Buffer.concat([body, sha1(body)])
const size = (n) => (n < 128 ? [n] : [128 | (n % 128), ...size(Math.floor(n / 128))])
const entry = (type, data, { base = [], stated = data.length } = {}) =>
  Buffer.concat([
    Buffer.from([128 | (type << 4) | (stated % 16), ...size(Math.floor(stated / 16)), ...base]),
    deflateSync(data),
  ])
const delta = (base, length, instructions) =>
  entry(7, Buffer.from([...size(base.length), ...size(length), ...instructions]), { base: blobId(base) })
const packOf = (entries) => {
  const header = Buffer.from("PACK\0\0\0\x02\0\0\0\0")
  header.writeUInt32BE(entries.length, 8)
  return sealed(Buffer.concat([header, ...entries]))
}

const repo = createRepository(tempFolder())
const lines = Array.from({ length: 30_000 }, (_, n) => `line ${n}\n`)
for (let n = 1; n < 6; n++)
  repo.commit({ small: lines.slice(n, 200).join(""), large: lines.with(n * 5000, "changed\n").join("") })
repo.git("tag", "-a", "v1", "-m", "One")
const gitPack = (...flags) =>
  execFileSync("git", ["pack-objects", "-q", "--all", "--stdout", ...flags], {
    cwd: repo.directory,
    env: gitEnvironment,
    input: "",
  })

it.each([[[]], [["--delta-base-offset"]]])("finds the objects that git packed with %j", async (flags) => {
  const found = (await read(gitPack(...flags))).map(({ id, type, content }) => `${id} ${type} ${content.length}`)
  expect(found.sort()).toEqual(repo.git("cat-file", "--batch-all-objects", "--batch-check").split("\n"))
})

it("builds any chain of deltas, whichever comes first", async () => {
  const additions = fc.array(fc.uint8Array({ minLength: 1, maxLength: 20 }), { maxLength: 10 })
  await fc.assert(
    fc.asyncProperty(additions, fc.boolean(), async (additions, reversed) => {
      const contents = [Buffer.from("x")]
      const entries = [entry(3, contents[0])]
      for (const added of additions) {
        const base = contents.at(-1)
        contents.push(Buffer.concat([base, added]))
        entries.push(delta(base, base.length + added.length, [0x90, base.length, added.length, ...added]))
      }
      const objects = await read(packOf(reversed ? entries.reverse() : entries))
      expect(objects).toEqual(
        contents.map((content) => ({ id: blobId(content).toString("hex"), type: "blob", content })),
      )
    }),
    seeded,
  )
})

const typedOnly = (error) => {
  expect(error).toBeInstanceOf(GitError)
  return []
}

it("gives true objects or a GitError for any damage under a valid checksum", async () => {
  const base = Buffer.from("some text to copy from")
  const part = fc.oneof(
    bytes,
    fc
      .tuple(fc.nat(40), fc.uint8Array({ maxLength: 6 }))
      .map(([length, instructions]) => delta(base, length, instructions)),
    fc
      .tuple(fc.nat(7), bytes, fc.uint8Array({ maxLength: 2 }))
      .map(([type, data, base]) => entry(type, data, { base })),
  )
  await fc.assert(
    fc.asyncProperty(
      fc.array(part, { maxLength: 2 }),
      fc.option(fc.tuple(fc.nat(), fc.nat(255)), { freq: 2 }),
      async (parts, hit) => {
        const body = packOf([entry(3, base), ...parts]).subarray(0, -20)
        if (hit) body[hit[0] % body.length] = hit[1]
        for (const { id, type, content } of await read(sealed(body)).catch(typedOnly)) {
          expect(id).toBe(sha1(Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content])).toString("hex"))
        }
      },
    ),
    { ...seeded, numRuns: 2000 },
  )
})

it("refuses a pack that is cut or changed anywhere", async () => {
  const pack = gitPack()
  await fc.assert(
    fc.asyncProperty(fc.nat(pack.length - 1), async (at) => {
      await expect(read(pack.subarray(0, at))).rejects.toMatchObject({ reason: "unreachable" })
      await expect(read(Buffer.from(pack).fill(pack[at] ^ 1, at, at + 1))).rejects.toBeInstanceOf(GitError)
    }),
    seeded,
  )
})

it("gives entries or a GitError for any tree", async () => {
  const start = fc.constantFrom("", "100644 ", "40000 a\0", "777777 a\0")
  await fc.assert(
    fc.asyncProperty(start, bytes, async (start, rest) => {
      const entries = await parseTree(Buffer.concat([Buffer.from(start), rest]), () => {}).catch(typedOnly)
      for (const { id } of entries) expect(id).toHaveLength(40)
    }),
    seeded,
  )
})

const block = Buffer.alloc(0x10000)
const empty = entry(3, Buffer.alloc(0))

it.each([
  ["an object that states a huge size", [entry(3, block, { stated: 2 ** 40 })], "too_large"],
  ["an object that is larger than it states", [entry(3, block, { stated: 10 })], "unsupported"],
  ["an object that is smaller than it states", [entry(3, block, { stated: 500_000 })], "unsupported"],
  [
    "a delta that multiplies its base",
    [entry(3, block), delta(block, 1000 * block.length, Array(1000).fill(0x80))],
    "too_large",
  ],
  ["a delta that outgrows its stated size", [entry(3, block), delta(block, 10, Array(1000).fill(0x80))], "unsupported"],
  ["a delta on itself", [entry(6, Buffer.from([0, 0]), { base: [0] })], "unsupported"],
  ["a great many empty objects", Array(100_000).fill(empty), "too_large"],
])("refuses %s", async (_, entries, reason) => {
  await expect(read(packOf(entries), 1_000_000)).rejects.toMatchObject({ reason })
})

it("gives way to the event loop, and stops when called off", async () => {
  const controller = new AbortController()
  setImmediate(() => controller.abort())
  await expect(read(packOf(Array(90_000).fill(empty)), undefined, controller.signal)).rejects.toMatchObject({
    name: "AbortError",
  })
})
