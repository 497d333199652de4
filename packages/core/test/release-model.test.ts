import { buffer } from "node:stream/consumers"
import * as Core from "@get-installer/core"
import { optionNames, pinnedPath } from "@get-installer/core/text"
import { Effect, Stream } from "effect"
import fc from "fast-check"
import { expect, it } from "vitest"
import { startCore, url } from "./harness.js"
import { keys } from "./release-keys.js"
import { formOf, host, Model, servedBy, sha256, sourceOf } from "./release-model.js"

const tags = ["v1.0.0", "v1.0.1", "v1.1.0", "v2.0.0"]
const paths = ["one/install.sh", "two/install.sh", "three/install.sh"]
const templates = ["get/{version}/install.sh", "get/v{version}/install.sh", `${host}/get/{version}/install.sh`]
const addresses = [...paths, "tool", `${host}/tool`, ...templates]
const mirror = "https://git.example/team/mirror"

/** Each setting's values; a new mapping has the first. */
const settings = {
  gitRef: ["main", "semver:*", "v1.0.0"],
  repositoryUrl: [url, mirror],
  repositoryFilePath: ["install.sh", "other.sh"],
  active: [true, false, true],
  exact: [false, true],
  check: [true, false],
  guard: [false, true],
  review: [false, true],
  private: [false, true],
  every: [null, "1d"],
  tagPrefix: [null, "v"],
  upload: [false, true],
  signers: [[], [keys.ada.publicKey]],
  signatures: [[], ["install.sh.sig"]],
  headers: [[], ["Access-Control-Allow-Origin: *"]],
  until: [null, "2999-01-01T00:00:00.000Z", "2001-01-01T00:00:00.000Z"],
}
const ofGit = ["gitRef", "repositoryUrl", "repositoryFilePath", "every", "signatures"]
const defaults = Object.fromEntries(Object.entries(settings).map(([name, [first]]) => [name, first]))

const among = (values) => fc.constantFrom(...values)
const word = among(["a", "b", "c", "d", "e", "a", "b", "d", "broken"])
const [which, flag, often] = [fc.nat(11), fc.boolean(), among([true, true, true, false])]
const change = among([...Object.keys(settings), ...Array(5).fill("guard"), "exact", "review", "review", "gitRef"])
const weighted = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(fc.constant(name), which, ...args) })

// Each step has a number that picks its mapping. One that changes Git or a setting is most often followed by a sync.
const step = fc.oneof(
  weighted(9, "push", word, word, often),
  weighted(5, "tag", among(tags), word, word, often),
  weighted(3, "sync"),
  weighted(2, "publish", word, among([undefined, ...tags]), among([undefined, "ada", "eve"])),
  weighted(10, "edit", change, often),
  weighted(2, "apply", change, among([false, false, false, true])),
  weighted(3, "rename", among(paths), flag),
  weighted(8, "alias", among(addresses)),
  weighted(2, "add", among(paths), fc.subarray(addresses, { maxLength: 1 }), among(settings.gitRef)),
  weighted(3, "replace", which, flag),
  weighted(6, "promote", which, often),
  weighted(4, "rollback"),
  weighted(2, "reject", which),
  weighted(3, "revoke", fc.nat(2)),
  weighted(3, "preview", which),
  weighted(2, "prune", fc.nat(1)),
  weighted(1, "backup"),
  weighted(1, "restore"),
  weighted(1, "repair"),
  weighted(1, "heal"),
)

// A decision is put to the test only by what comes before the next push, which chance alone seldom arranges.
const challenged = fc.tuple(
  fc.oneof(weighted(1, "push", word, word, among([true])), weighted(1, "tag", among(tags), word, word, among([true]))),
  fc.oneof(
    weighted(2, "promote", among([1, 2]), often),
    weighted(1, "rollback"),
    weighted(1, "reject", among([0])),
    weighted(1, "revoke", among([0])),
  ),
  fc.oneof(weighted(3, "edit", change, often), weighted(1, "replace", which, flag)),
)
const steps = fc
  .array(fc.oneof({ weight: 4, arbitrary: fc.tuple(step) }, { weight: 1, arbitrary: challenged }), {
    minLength: 30,
    maxLength: 50,
    size: "max",
  })
  .map((groups) => groups.flat())

/** The URLs at which an address serves a version, or its live script. */
const urlsOf = (address, name) => {
  if (templates.includes(address)) return name === undefined ? [] : [address.replace(/v?\{version\}/, name)]
  if (name === undefined) return [address]
  return [pinnedPath(address, name), ...(paths.includes(address) ? [] : [`${address}/@${name}`])]
}

const commitOf = (files) =>
  Effect.flatMap(Core.GitSource, (git) => git.open({ url })).pipe(
    Effect.flatMap((repository) => repository.listRefs([""])),
    Effect.provide(Core.Memory.git({ [url]: { branches: { main: files } } })),
    Effect.scoped,
    Effect.runSync,
  ).refs[0].commit

const play = async (first, some, seen) => {
  const core = await startCore()
  core.repositories[mirror] = core.repositories[url]
  const [backups, store] = await core.run(Effect.all([Core.Maintenance, Core.ScriptStore]))
  const git = { tags: {} }
  const model = new Model(git)
  const names = new Set([undefined, "latest", "1", "1.0", "1.1", "2", ...tags])
  let [saved, previews, served] = [undefined, [], []]
  const [last, firstPinned] = [new Map(), new Map()]

  const commit = (first, second) => {
    const files = { "install.sh": sourceOf(first), "other.sh": sourceOf(second) }
    files["install.sh.sig"] = keys.ada.sign(sourceOf(first))
    const id = commitOf(files)
    // As at a real host, a commit can still be fetched after its ref has moved on.
    core.branches[`kept-${id}`] = files
    names.add(id)
    return [files, { commit: id, words: { "install.sh": first, "other.sh": second } }]
  }
  /** Runs an operation, which must be refused just when the model refuses it. */
  const both = async (name, input, isDone) => {
    const result = await core.call(name, input)
    expect(!result.code, `${name}: ${result.message ?? result.cause}`).toBe(isDone)
    seen.add(`${name} ${isDone ? "done" : "refused"}`)
    return result
  }
  const typed = (aliases) => aliases.map((alias) => (alias.startsWith(host) ? alias : `/${alias}`))
  const next = (m, name) => {
    if (m.upload && ofGit.includes(name)) return {}
    const at = settings[name].findIndex((value) => String(value) === String(m[name]))
    return { [name]: settings[name][(at + 1) % settings[name].length], ...(name === "upload" && { signatures: [] }) }
  }
  const settingsOf = (m) => Object.fromEntries([...Object.keys(settings), "publicPath"].map((name) => [name, m[name]]))
  const inputOf = (m) =>
    Object.fromEntries(Object.entries(settingsOf(m)).filter(([name]) => !(m.upload && ofGit.includes(name))))
  const publish = (m, word, tag, key) => {
    const file = sourceOf(word)
    const signatures = key && [{ file: keys[key].sign(file) }]
    return both("publish", { mapping: m.publicPath, file, tag, signatures }, model.publish(m, word, tag, key))
  }
  // A release job's key, picked by the word that a commit would have in its other file.
  const keyFor = (m, word) => ({ a: "ada", b: m.signers.length > 0 ? "ada" : undefined, c: "eve", d: "ada" })[word]
  const sync = (m, hasLostLive) => both("sync", m.publicPath, model.sync(m, hasLostLive))
  const add = async (wanted) => {
    const isDone = model.add(wanted)
    await both("add", { ...inputOf(wanted), aliases: typed(wanted.aliases), sync: false }, isDone)
    if (isDone) await sync(model.mappings.at(-1))
  }
  const onVersion = (use) => (m, n, more) => {
    const version = m.versions.at(-1 - (n % m.versions.length))
    return version && use(m, version, { mapping: m.publicPath, version: version.number }, more)
  }

  const keyOf = ({ text }) => `scripts/${sha256(text)}.sh`
  /** What Git can't repair. */
  const uploaded = () => model.mappings.flatMap((m) => m.versions.filter((v) => v.isUpload).map(keyOf))

  const actions = {
    push: (m, first, second, syncs) => {
      ;[core.branches.main, git.main] = commit(first, second)
      return m.upload ? publish(m, first, undefined, keyFor(m, second)) : syncs && sync(m)
    },
    tag: (m, name, first, second, syncs) => {
      ;[core.tags[name], git.tags[name]] = commit(first, second)
      return m.upload ? publish(m, first, name, keyFor(m, second)) : syncs && sync(m)
    },
    sync: (m) => sync(m),
    publish,
    edit: async (m, name, syncs) => {
      const changes = next(m, name)
      const { publicPath, ...whole } = inputOf({ ...m, ...changes })
      await both("edit", { mapping: publicPath, ...(name === "upload" ? whole : changes) }, model.edit(m, changes))
      // A release job that is run again is to an upload what a sync is to Git.
      if (syncs)
        await (m.upload && m.synced ? publish(m, m.synced.word, undefined, m.signedBy[m.synced.text]) : sync(m))
    },
    apply: (m, name, prune) => {
      const changes = next(m, name)
      model.edit(m, changes)
      if (prune) for (const other of model.mappings) if (other !== m) model.edit(other, { active: false })
      if (m.active) model.sync(m)
      const entry = Object.entries({ ...inputOf(m), aliases: typed(m.aliases) }).filter(([, value]) => value !== null)
      return both("apply", { file: JSON.stringify({ mappings: [Object.fromEntries(entry)] }), prune }, true)
    },
    rename: (m, publicPath, keepOldPath) => {
      if (publicPath === m.publicPath) return undefined
      const aliases = [...m.aliases.filter((alias) => alias !== publicPath), ...(keepOldPath ? [m.publicPath] : [])]
      return both("edit", { mapping: m.publicPath, publicPath, keepOldPath }, model.edit(m, { publicPath, aliases }))
    },
    // Gives the alias up, or takes it, from another mapping if need be.
    alias: async (m, alias) => {
      const owner = model.mappings.find(({ aliases }) => aliases.includes(alias))
      const set = (one, aliases) =>
        both("edit", { mapping: one.publicPath, aliases: typed(aliases) }, model.edit(one, { aliases }))
      if (owner)
        await set(
          owner,
          owner.aliases.filter((other) => other !== alias),
        )
      if (owner !== m) await set(m, [...m.aliases, alias])
    },
    add: (_, publicPath, aliases, ref) => add({ ...defaults, publicPath, aliases, gitRef: ref }),
    // Removes a mapping, and adds one like it with an address that it has had, as its path or as an alias.
    replace: async (m, n, asAlias) => {
      const had = [m.publicPath, ...m.aliases, ...m.had]
      const address = had[n % had.length]
      await both("remove", m.publicPath, model.remove(m))
      const free = paths.find((path) => path !== address && !had.includes(path)) ?? m.publicPath
      const isAlias = (asAlias || !paths.includes(address)) && free !== address
      await add({ ...settingsOf(m), publicPath: isAlias ? free : address, aliases: isAlias ? [address] : [] })
      if (model.mappings.length === 0) await add({ ...settingsOf(m), aliases: [] })
    },
    promote: onVersion((m, version, key, live) => both("promote", { ...key, live }, model.promote(m, version, live))),
    rollback: (m) => both("rollback", { mapping: m.publicPath }, model.rollback(m)),
    reject: onVersion((m, version, key) => both("reject", key, model.reject(m, version))),
    revoke: onVersion(async (m, version, key) => {
      const { purge, purgeUrls } = await both("revoke", key, model.revoke(m, version))
      const texts = m.versions.filter(({ word }) => word === version.word).map(({ text }) => text)
      const cached = served.filter((was) => was.key === m.key && texts.includes(was.text))
      const listed = new Set([...purge, ...purgeUrls.map((full) => full.replace("https://", ""))])
      const unlisted = cached.filter(({ at }) => !listed.has(at) && !listed.has(at.replace(`${host}/`, "")))
      expect(
        unlisted.map(({ at }) => at),
        "not in the purge list",
      ).toEqual([])
    }),
    preview: onVersion(async (m, version, key) => {
      const { path } = await both("preview", key, version.status === "held" && m.active)
      if (path) previews.push({ path, address: m.publicPath, m, version })
    }),
    prune: (_, keep) => both("prune", { keep }, model.prune(keep)),
    backup: () =>
      core.run(backups.backup({ write: async (all) => (saved = { bytes: await buffer(all), state: model.backup() }) })),
    restore: async () => {
      if (saved === undefined) return
      const wasPrivate = model.mappings.filter((m) => m.private).map(({ key }) => key)
      model.restore(saved.state)
      const { undone } = await core.run(backups.restore({ read: () => [saved.bytes], force: true }))
      for (const { publicPath } of model.mappings.filter((m) => wasPrivate.includes(m.key) && !m.private))
        expect(undone).toContainEqual({ publicPath, decision: "private", version: null })
      ;[previews, served] = [[], []]
      firstPinned.clear()
      seen.add("restore done")
    },
    repair: async () => {
      const fromGit = Stream.filter(store.list("scripts/"), (key) => !uploaded().includes(key))
      await core.run(Stream.runForEach(fromGit, store.remove))
      expect(await both("verify", { repair: true }, true)).toMatchObject({ ok: true })
    },
    heal: async (m) => {
      const live = m.versions[m.live - 1]
      if (m.upload && live && m.signers.length === 0 && formOf(live.word, m) === live.text) {
        await core.run(store.remove(keyOf(live)))
        return publish(m, live.word)
      }
      if (m.upload || m.signers.length > 0 || (live && uploaded().includes(keyOf(live)))) return
      if (live) await core.run(store.remove(keyOf(live)))
      await sync(m, live !== undefined)
      // A sync puts back only what is live after it.
      if (m.live !== live?.number) await both("verify", { repair: true }, true)
    },
  }

  const checkUrls = async () => {
    for (const m of model.mappings) for (const { text } of m.versions) names.add(`sha256-${sha256(text)}`)
    const texts = new Map()
    const check = async (at, route, expected) => {
      if (typeof route === "object" && !texts.has(route.sha256))
        texts.set(route.sha256, Buffer.from(await core.run(Effect.orDie(core.routes.read(route)))).toString())
      const read = (one) => core.run(Effect.map(Effect.orDie(core.routes.readSignature(one)), Buffer.from))
      const signatures = await Promise.all(route?.signatures?.map(read) ?? [])
      const found = route?.sha256
        ? [texts.get(route.sha256), route.publicPath, route.isPrivate, signatures.join(), route.headers !== undefined]
        : route
      const { m, text } = expected ?? {}
      const signature = m && keys[m.signedBy[text]]?.sign(text)
      const wanted = m ? [text, m.publicPath, m.private, signature ?? "", m.headers.length > 0] : expected
      if (signature) seen.add(`signature of ${route?.kind}, ${m.upload ? "uploaded" : "from Git"}`)
      if (String(found) !== String(wanted)) expect(found, at).toEqual(wanted)
      seen.add(route?.kind ?? route)
    }
    for (const address of addresses) {
      const isOnHost = address.startsWith(host)
      for (const [name, at] of [...names].flatMap((one) => urlsOf(address, one).map((path) => [one, path]))) {
        const route = core.routes.resolve(`/${at.replace(`${host}/`, "")}`, isOnHost ? host : "")
        const expected = model.serves(address, name)
        await check(at, route, expected)
        if (typeof route !== "object") continue
        served.push({ at, key: expected.m.key, text: expected.text })
        const before = last.get(at)
        // Apart from the model, so that this promise holds even if both have the same mistake.
        if (route.kind === "pinned" && (firstPinned.get(at) ?? route.sha256) !== route.sha256)
          expect.fail(`${at} is pinned, and changed its bytes`)
        if (route.kind === "pinned") firstPinned.set(at, route.sha256)
        if (route.kind === "pinned" && !paths.includes(address)) seen.add(`pinned under ${address}`)
        if (route.kind === "moving" && before && before.sha256 !== route.sha256)
          expect(route.modifiedAt, `${at} changed, and its date did not rise`).toBeGreaterThan(before.modifiedAt)
        last.set(at, route)
      }
    }
    for (const { path, address, m, version } of previews) {
      const isThere = model.mappings.includes(m) && m.active && [m.publicPath, ...m.aliases].includes(address)
      const expected = isThere && version.status === "held" ? servedBy(m, version) : undefined
      await check(path, core.routes.resolve(`/${path}`), expected)
    }
  }

  ;[core.branches.main, git.main] = commit("a", "d")
  ;[core.tags["v1.0.0"], git.tags["v1.0.0"]] = commit("a", "d")
  await add({ ...defaults, publicPath: paths[0], aliases: [], ...first })
  for (const [name, n, ...args] of some) {
    // Most steps go to the first mapping, so that its history grows long enough to matter.
    await actions[name](model.mappings[n < 8 ? 0 : n % model.mappings.length], ...args)
    await checkUrls()
  }
  await core.close()
}

it("has a setting for every option", () => {
  expect(Object.keys(settings)).toEqual(expect.arrayContaining([...optionNames]))
})

it("serves at every URL what the manual promises, whatever is done", async () => {
  const seen = new Set()
  const [signers, signatures] = [settings.signers[1], settings.signatures[1]]
  const starts = [
    ...[{}, {}, { review: true }, { gitRef: "semver:*" }, { gitRef: "semver:*", signatures, exact: true }],
    ...[{ upload: true }, { upload: true, exact: true, review: true }, { upload: true, exact: true, signers }],
  ]
  await fc.assert(
    fc.asyncProperty(among(starts), steps, (first, some) => play(first, some, seen)),
    {
      seed: Number(process.env.SEED ?? 6),
      numRuns: process.env.FAULTS === "long" ? 600 : 40,
      endOnFailure: true,
    },
  )
  const refusable = ["add", "edit", "sync", "publish", "promote", "rollback", "reject", "preview"]
  const others = ["apply", "remove", "revoke", "prune", "restore", "verify"]
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...[...refusable, ...others].map((name) => `${name} done`),
      ...refusable.map((name) => `${name} refused`),
      ...["moving", "pinned", "preview", "gone", "ended"],
      ...["moving", "pinned"].flatMap((kind) => [`signature of ${kind}, uploaded`, `signature of ${kind}, from Git`]),
      ...addresses.slice(paths.length).map((address) => `pinned under ${address}`),
    ]),
  )
}, 1_200_000)
