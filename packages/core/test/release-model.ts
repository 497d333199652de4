// What docs/releases.md, addresses.md, uploads.md, signing.md and backups.md promise, as plain data. It shares no code
// with core, and is never told what core did. A script is a word; its forms are the texts that the options make of it.
import { createHash } from "node:crypto"

export const sha256 = (text) => createHash("sha256").update(text).digest("hex")

/** The file in Git. Some scripts have CRLF, so that `exact` changes their bytes too. */
export const sourceOf = (word) =>
  word === "broken" ? "#!/bin/sh\nif true\n" : `#!/bin/sh\necho ${word}\n`.replaceAll("\n", word > "c" ? "\r\n" : "\n")

/** Undefined for a file that is refused. `key` is whose signature comes with it. */
export const formOf = (word, { exact, guard, check }, key = undefined) => {
  const text = exact ? sourceOf(word) : sourceOf(word).replaceAll("\r", "")
  if (key !== undefined && (guard || text !== sourceOf(word))) return undefined
  if ((word === "broken" && (check || guard)) || (guard && text.includes("\r"))) return undefined
  const closing = "\n# get-installer: nothing above runs until this brace has arrived.\n}\n"
  return guard ? text.replace("echo", "{ :; echo") + closing : text
}

export const host = "get.tool.dev"
// With or without its `v`, an alias that has a version in it is one address.
const spelled = (address) => address.replace("v{version}", "{version}")
const pathOf = (address) => spelled(address.replace(`${host}/`, ""))
const addressesOf = (m) => [m.publicPath, ...m.aliases]
const hasBytes = (v) => v.status !== "revoked" && !v.pruned
const isOut = (v) => v.status === "published" || v.status === "withdrawn"
const isTurnedDown = (v) => v.status === "withdrawn" || v.status === "rejected"
const liveOf = (m) => m.versions[m.live - 1]
const formsOf = (m, word) => m.versions.filter((v) => v.word === word).reverse()
const readAnew = [
  "publicPath",
  "repositoryUrl",
  "gitRef",
  "repositoryFilePath",
  "exact",
  "check",
  "guard",
  "review",
  "tagPrefix",
  "upload",
  "signers",
  "signatures",
]

/** What a URL of a version gives. */
export const servedBy = (m, { text }) => (Date.parse(m.until) < Date.now() ? "ended" : { text, m })

export class Model {
  #state = { mappings: [], pins: [], barred: [], kept: [] }
  #clock = 0

  /** `git` has `main` and `tags`, each a commit with the word in each file. */
  constructor(readonly git) {}

  get mappings() {
    return this.#state.mappings
  }

  #usersOf = (address) => this.mappings.filter((m) => addressesOf(m).some((own) => pathOf(own) === pathOf(address)))
  #isBarred = (addresses, word) =>
    this.#state.barred.some((bar) => bar.word === word && addresses.some((at) => pathOf(at) === pathOf(bar.address)))
  #bar = (addresses, words) =>
    this.#state.barred.push(...addresses.flatMap((address) => words.map((word) => ({ address, word }))))
  #revokedBy = (m) => m.versions.filter((v) => v.status === "revoked").map((v) => v.word)
  #isFree = (addresses, self) =>
    new Set(addresses).size === addresses.length &&
    !this.mappings.some(
      (m) => m !== self && addressesOf(m).some((own) => addresses.map(spelled).includes(spelled(own))),
    )

  // A pinned URL belongs to its path, and only ever has its first bytes.
  #pin(m, path, name, { word, text, revoked = false }) {
    const pin = this.#state.pins.find((other) => other.path === path && other.name === name)
    if (pin === undefined) this.#state.pins.push({ path, name, word, text, owner: m.key, revoked })
    else if (pin.text !== text) return
    else Object.assign(pin, pin.owner !== m.key && { owner: m.key, former: pin.owner }, revoked && { revoked })
    if (revoked) this.#bar([path], [word])
  }

  #pinAt(m, version, { commit, tag }) {
    for (const name of [`sha256-${sha256(version.text)}`, commit ?? [], tag ?? []].flat())
      this.#pin(m, m.publicPath, name, version)
  }

  #release(m, { text }) {
    for (const version of m.versions.filter((v) => v.text === text)) {
      version.status = "published"
      for (const place of version.places) this.#pinAt(m, version, place)
    }
  }

  #makeLive(m, version) {
    m.live = version.number
    version.wentLive = ++this.#clock
  }

  #liveBefore = (m) =>
    m.versions
      .filter(
        (v) => v.wentLive < liveOf(m).wentLive && v.status === "published" && !v.pruned && v.text !== liveOf(m).text,
      )
      .sort((a, b) => b.wentLive - a.wentLive)[0]

  #holderOf = (address) => this.mappings.find((m) => addressesOf(m).map(spelled).includes(spelled(address)))
  #pinsOf = (m) => this.#state.pins.filter(({ path, owner }) => path === m?.publicPath && owner === m.key)
  #keptAt = (address) => this.#state.kept.filter((kept) => kept.address === spelled(address))

  // A pinned URL under an alias only ever has its first bytes too, whoever has the alias later.
  #keep(address, pins) {
    for (const { name, text } of pins) {
      if (!this.#state.pins.some((pin) => pin.path === pathOf(address) && pin.name === name))
        this.#state.kept.push({ address: spelled(address), name, text })
    }
  }

  #take(m, addresses) {
    for (const address of addresses.filter((one) => one.startsWith(host))) {
      const hidden = this.#holderOf(pathOf(address))
      this.#keep(address, [...this.#keptAt(pathOf(address)), ...(hidden === m ? [] : this.#pinsOf(hidden))])
    }
  }

  #leave(m, addresses) {
    for (const address of addresses) this.#keep(address, this.#pinsOf(m))
    if (m.versions.length > 0) m.had.push(...addresses)
    this.#bar(addresses, this.#revokedBy(m))
  }

  add(settings) {
    if (!this.#isFree(addressesOf(settings))) return false
    this.mappings.push({ ...settings, key: ++this.#clock, versions: [], had: [], skipped: [], signedBy: {} })
    this.#take(this.mappings.at(-1), settings.aliases)
    return true
  }

  edit(m, changes) {
    const [from, to] = [addressesOf(m), addressesOf({ ...m, ...changes })]
    const taken = to.filter((address) => !from.includes(address))
    if (!this.#isFree(to, m) || m.versions.some((v) => v.status !== "revoked" && this.#isBarred(taken, v.word)))
      return false
    this.#leave(
      m,
      from.filter((address) => !to.includes(address)),
    )
    if (to[0] !== from[0]) {
      for (const address of from) this.#keep(address, this.#pinsOf(m))
      for (const pin of this.#state.pins.filter(({ path, owner }) => path === from[0] && owner === m.key))
        this.#pin(m, to[0], pin.name, pin)
    }
    if (readAnew.some((name) => name in changes && changes[name] !== m[name]))
      Object.assign(m, { readCommit: undefined, skipped: [] })
    Object.assign(m, changes)
    this.#take(m, taken)
    return true
  }

  remove(m) {
    this.#leave(m, addressesOf(m))
    for (const pin of this.#state.pins)
      if (pin.owner === m.key && pin.former) Object.assign(pin, { owner: pin.former, former: undefined })
    this.#state.mappings = this.mappings.filter((other) => other !== m)
    return true
  }

  /** The version that an admin's decision, or its being live already, leaves as it is. */
  #standing(m, { live, synced }, { word, text }, mayJoin) {
    const forms = formsOf(m, word)
    const same = forms.filter((v) => v.text === text)
    const out = same.filter((v) => v.status === "published" && !v.pruned)
    return (
      same.find((v) => v === live) ??
      same.find(isTurnedDown) ??
      (out.length === 0 ? forms.find(isTurnedDown) : out.find((v) => mayJoin || v === synced)) ??
      forms.find((v) => v === synced && v.status !== "held" && v.text !== live?.text)
    )
  }

  #keepSignature(m, version, { text, key }, isEarlier) {
    if (key === undefined || version.text !== text || !hasBytes(version)) return
    const isServed = m.versions.some((v) => v.text === text && isOut(v) && !v.pruned)
    const stays = (m.review && isServed) || (isEarlier && !m.upload && liveOf(m)?.text === text)
    if (!stays || m.signedBy[text] === undefined) m.signedBy[text] = key
    if (m.signers.length > 0 && m.signedBy[text] === key) version.isVouchedFor = true
  }

  #dropSignatures(m) {
    for (const text of Object.keys(m.signedBy))
      if (!m.versions.some((v) => v.text === text && hasBytes(v))) delete m.signedBy[text]
  }

  #settle(m, before, file, isEarlier) {
    const { word, text, place } = file
    const revoked = m.versions.find((v) => v.word === word && v.status === "revoked")
    if (revoked) this.#bar(addressesOf(m), [word])
    else if (this.#isBarred(addressesOf(m), word)) return undefined
    const hasMoved = (v) =>
      v.word === word
        ? v.status === "held" && v.movedTag === place.tag
        : v.places.some(
            (at) => at.tag === place.tag && (m.upload || (at.source === place.source && at.commit !== place.commit)),
          )
    const moved = place.tag !== undefined && m.versions.some(hasMoved)
    const known = revoked ?? this.#standing(m, before, file, isEarlier && (file.isRepeat || (!moved && !m.review)))
    let version = known
    if (known?.pruned && !revoked && known.text === text) known.pruned = false
    else if (!known || (known.pruned && !revoked)) {
      const isHeld = moved || m.review || known !== undefined
      version = formsOf(m, word).find((v) => v.text === text && v.status === "held")
      if (version && !isHeld && !isEarlier) this.#release(m, version)
      if (!version) {
        version = { number: m.versions.length + 1, word, text, status: isHeld ? "held" : "published", places: [] }
        m.versions.push(Object.assign(version, { isUpload: m.upload }, moved && !known && { movedTag: place.tag }))
      }
      if (!isHeld && !isEarlier) this.#makeLive(m, version)
    }
    this.#keepSignature(m, version, file, isEarlier)
    version.places.push(place)
    if (isOut(version)) this.#pinAt(m, version, place)
    return version
  }

  publish(m, word, tag, key) {
    const text = formOf(word, m, key)
    if (!m.upload || text === undefined || (m.signers.length > 0 && key !== "ada")) return false
    const forms = formsOf(m, word)
    const isRepeat = forms.some((v) => tag === undefined || v.places.some((at) => at.tag === tag))
    const isLower = m.versions.some((v) => v.status === "published" && v.places.some((at) => at.tag > tag))
    const staysAside = isRepeat ? !forms.includes(m.synced) && !forms.includes(liveOf(m)) : isLower
    const file = { word, text, key, isRepeat, place: { tag } }
    const version = this.#settle(m, { live: liveOf(m), synced: m.synced }, file, staysAside)
    if (version && !staysAside) m.synced = version
    return version !== undefined
  }

  sync(m, hasLostLive = false) {
    // No commit here is signed.
    if (m.upload || m.signers.length > 0) return false
    const source = `${m.repositoryUrl} ${m.repositoryFilePath}`
    const tags = Object.keys(this.git.tags).filter((tag) => m.gitRef === "semver:*" || m.gitRef === tag)
    const files = (m.gitRef === "main" ? [undefined] : tags.sort()).map((tag) => {
      const { commit, words } = tag ? this.git.tags[tag] : this.git.main
      const word = words[m.repositoryFilePath]
      // Each commit has ada's signature of its install.sh.
      const key = m.signatures.length > 0 ? "ada" : undefined
      const fits = key === undefined || word === words["install.sh"]
      return { word, key, text: fits ? formOf(word, m, key) : undefined, place: { commit, tag, source } }
    })
    const wasRead = ({ place }) =>
      [...m.skipped, ...m.versions.flatMap((v) => v.places)].some((at) => JSON.stringify(at) === JSON.stringify(place))
    const newest = files.pop()
    if (newest === undefined) return false
    const isCurrent = m.readCommit === newest.place.commit && (!newest.place.tag || wasRead(newest)) && !hasLostLive
    if (!isCurrent && newest.text === undefined) return false
    const before = { live: liveOf(m), synced: m.synced }
    const earlier = files.filter((file) => !wasRead(file))
    const joins = (file) => !isCurrent && file.text === newest.text
    const settleEarlier = (file) => (file.text && this.#settle(m, before, file, true)) || m.skipped.push(file.place)
    earlier.filter((file) => !joins(file)).forEach(settleEarlier)
    if (isCurrent) return true
    const synced = this.#settle(m, before, newest, false)
    if (synced === undefined) return false
    earlier.filter(joins).forEach(settleEarlier)
    Object.assign(m, { synced, readCommit: newest.place.commit })
    return true
  }

  promote(m, version, live) {
    if (!hasBytes(version) || (m.signers.length > 0 && !isOut(version) && !version.isVouchedFor)) return false
    const goesLive = live && version !== liveOf(m)
    if (!goesLive && version.status === "published") return true
    if (this.#isBarred(addressesOf(m), version.word)) return false
    this.#release(m, version)
    if (goesLive) this.#makeLive(m, version)
    return true
  }

  rollback(m) {
    const [live, target] = [liveOf(m), liveOf(m) && this.#liveBefore(m)]
    if (!target) return false
    for (const v of formsOf(m, live.word))
      if (v.status === "published" && (target.word !== live.word || v.text === live.text)) v.status = "withdrawn"
    m.live = target.number
    return true
  }

  reject(m, { status, text }) {
    if (status !== "held") return false
    for (const v of m.versions) if (v.text === text && v.status === "held") v.status = "rejected"
    return true
  }

  revoke(m, { word }) {
    for (const version of formsOf(m, word)) {
      version.status = "revoked"
      this.#pin(m, m.publicPath, `sha256-${sha256(version.text)}`, version)
    }
    for (const pin of this.#state.pins.filter((own) => own.owner === m.key && own.word === word))
      this.#pin(m, pin.path, pin.name, { ...pin, revoked: true })
    this.#dropSignatures(m)
    if (liveOf(m)?.word === word) m.live = this.#liveBefore(m)?.number
    this.#bar([...addressesOf(m), ...m.had.filter((at) => this.#usersOf(at).length === 0)], this.#revokedBy(m))
    return true
  }

  prune(keep) {
    for (const m of this.mappings) {
      for (const v of m.versions.filter(hasBytes).reverse().slice(keep))
        v.pruned = v !== liveOf(m) && v !== m.synced && v.status !== "held" && !v.places.some(({ tag }) => tag)
      this.#dropSignatures(m)
    }
    return true
  }

  backup = () => structuredClone(this.#state)

  /** All is as in the backup, except that a revoked script which the backup lacks stays revoked. */
  restore(backup) {
    const former = this.#state
    this.#state = structuredClone(backup)
    const has = (m, word) => formsOf(m, word).some(hasBytes)
    for (const { address, word } of former.barred)
      if (!this.#usersOf(address).some((m) => has(m, word))) this.#bar([address], [word])
    for (const m of this.mappings) {
      const replaced = former.mappings.filter((old) => old.key === m.key || addressesOf(m).includes(old.publicPath))
      this.#bar(
        addressesOf(m),
        replaced.flatMap(this.#revokedBy).filter((word) => !has(m, word)),
      )
    }
    return true
  }

  /** What an address serves, perhaps under a pin or a range: `{ text, m }`, "gone", "ended" or undefined. */
  serves(address, name) {
    const here = this.#holderOf(address) ?? this.#holderOf(pathOf(address))
    if (here?.active === false) return undefined
    const served = (m, version) => version && servedBy(m, version)
    if (name === undefined) {
      const wasRevoked = here?.versions.some((v) => v.status === "revoked" && v.wentLive)
      return here && (served(here, liveOf(here)) ?? (wasRevoked ? "gone" : undefined))
    }
    if (/^(\d(\.\d)?|latest)$/.test(name)) {
      const start = name === "latest" ? "v" : `v${name}.`
      const releases = (here?.versions ?? [])
        .filter((v) => v.status === "published" && !v.pruned)
        .flatMap((v) => v.places.filter(({ tag }) => tag?.startsWith(start)).map(({ tag }) => ({ tag, v })))
      const highest = served(here, releases.sort((a, b) => a.tag.localeCompare(b.tag)).at(-1)?.v)
      return highest ?? (name === "latest" ? this.serves(address) : undefined)
    }
    const named = (all) => all.find((other) => other.name === name)
    const own = named(this.#state.pins.filter(({ path }) => path === pathOf(address)))
    const lent = named(this.#pinsOf(here))
    const pin = own === undefined || (own.text === lent?.text && !own.revoked) ? lent : own
    const isHiding = address.startsWith(host) && this.#holderOf(address) !== undefined
    const first = named(this.#keptAt(address)) ?? (isHiding ? undefined : named(this.#keptAt(pathOf(address))))
    if (first !== undefined && first.text !== pin?.text) return undefined
    const owner = this.mappings.find((m) => m.key === pin?.owner)
    if (pin === undefined || owner?.active === false) return undefined
    if (pin.revoked) return "gone"
    return (
      owner &&
      (served(
        owner,
        owner.versions.find((v) => v.text === pin.text && isOut(v) && !v.pruned),
      ) ??
        "gone")
    )
  }
}
