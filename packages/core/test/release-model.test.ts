import fc from "fast-check"
import { expect, it } from "vitest"
import { script, startCore } from "./harness.js"

const words = ["a", "b", "c", "d", "e"]
const tags = ["v1.0.0", "v1.0.1", "v1.1.0", "v2.0.0"]
const paths = ["one/install.sh", "two/install.sh"]
const word = fc.constantFrom(...words)
const pick = fc.nat(7)

const step = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant("push"), word, fc.nat(2)) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("tag"), fc.constantFrom(...tags), word) },
  { weight: 8, arbitrary: fc.constant(["sync"]) },
  { weight: 5, arbitrary: fc.tuple(fc.constantFrom("promote", "promote", "reject", "revoke"), pick) },
  { weight: 3, arbitrary: fc.constantFrom(["rollback"], ["rollback"], ["prune"], ["rename"], ["replace"]) },
  { weight: 3, arbitrary: fc.tuple(fc.constant("edit"), fc.constantFrom("main", "semver:*", "v1.0.0"), fc.boolean()) },
)

/** What may be served, from the steps and Git alone; it never looks at a version's status. */
class Model {
  firstBytes = new Map()
  commits = new Set()
  hashes = new Set()
  /** Texts that a sync may publish, or that someone promoted. */
  allowed = new Set()
  revoked = new Set()
  withdrawn = new Set()
}

const play = async (steps, seen) => {
  const core = await startCore()
  const model = new Model()
  let id = (await core.add({ publicPath: paths[0], sync: false })).mapping.id
  const mapping = () => core.call("show", id)
  const textOf = async (version) =>
    Buffer.from((await core.call("script", { mapping: id, version })).bytes ?? []).toString()
  const version = async (n) => (await core.call("history", { mapping: id })).items.at(n % 4)?.number ?? 1

  const actions = {
    push: (text, other) => Object.assign(core.branches, { main: { "install.sh": script(text), other: String(other) } }),
    tag: (name, text) => Object.assign(core.tags, { [name]: { "install.sh": script(text) } }),
    edit: (gitRef, review) => core.call("edit", { mapping: id, gitRef, review }),
    prune: () => core.call("prune", { keep: 1 }),
    rename: async () => {
      const old = (await mapping()).publicPath
      await core.call("edit", { mapping: id, publicPath: paths.find((path) => path !== old) })
    },
    replace: async () => {
      const { publicPath, gitRef, review } = await core.call("remove", id)
      id = (await core.add({ publicPath, gitRef, review, sync: false })).mapping.id
      model.withdrawn.clear()
      model.allowed.clear()
      // A revocation stays with the paths that the mapping had.
      for (const entry of model.revoked) if (entry.startsWith("* ")) model.revoked.delete(entry)
    },
    sync: async () => {
      const { review, gitRef } = await mapping()
      const sources = gitRef === "main" ? [core.branches.main] : Object.values(core.tags)
      if (!review) for (const files of sources) model.allowed.add(files["install.sh"])
      const { commit, outcome } = await core.call("sync", id)
      if (commit) model.commits.add(commit.slice(0, 7))
      seen.add(outcome)
    },
    rollback: async () => {
      const text = await core.served((await mapping()).publicPath)
      if (!(await core.call("rollback", { mapping: id })).code) model.withdrawn.add(text)
    },
    promote: async (n) => {
      const number = await version(n)
      if ((await core.call("promote", { mapping: id, version: number })).code) return
      model.allowed.add(await textOf(number))
      model.withdrawn.delete(await textOf(number))
    },
    reject: async (n) => core.call("reject", { mapping: id, version: await version(n) }),
    revoke: async (n) => {
      const number = await version(n)
      const text = await textOf(number)
      if ((await core.call("revoke", { mapping: id, version: number })).code || text === "") return
      model.revoked.add(`* ${text}`).add(`${(await mapping()).publicPath} ${text}`)
    },
  }

  for (const [name, ...args] of steps) {
    await actions[name](...args)
    for (const { sha256 } of (await core.call("history", { mapping: id })).items) model.hashes.add(`sha256-${sha256}`)
    const pins = [...tags, ...model.commits, ...model.hashes]
    for (const path of paths) {
      for (const pin of [null, "1", "1.0", "2", ...pins]) {
        const url = pin === null ? path : path.replace("/", `/@${pin}/`)
        const text = await core.served(url)
        if (text === "gone") seen.add("gone")
        if (text === undefined || text === "gone") continue
        expect(text, `${url} can't be read`).toBeTypeOf("string")
        expect(model.allowed.has(text), `${url} serves held bytes`).toBe(true)
        expect(
          model.revoked.has(`* ${text}`) || model.revoked.has(`${path} ${text}`),
          `${url} serves revoked bytes`,
        ).toBe(false)
        if (pins.includes(pin)) {
          expect(text, `${url} changed`).toBe(model.firstBytes.get(url) ?? text)
          model.firstBytes.set(url, text)
          seen.add("pinned")
        } else {
          expect(model.withdrawn.has(text), `${url} serves withdrawn bytes`).toBe(false)
        }
      }
    }
  }
}

it("never changes a pinned URL, nor serves held or revoked bytes, whatever is done", async () => {
  const seen = new Set()
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 60 }), (steps) => play(steps, seen)),
    { seed: Number(process.env.SEED ?? 6), numRuns: process.env.FAULTS === "long" ? 400 : 40 },
  )
  expect([...seen].sort()).toEqual(["failed", "gone", "held", "pinned", "published", "unchanged"])
}, 600_000)
