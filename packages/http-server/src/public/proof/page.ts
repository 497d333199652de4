import {
  hashCheckedCommand,
  type Provenance,
  type PublicVersion,
  programOf,
  signatureCheckedCommand,
} from "@get-installer/core/host"
import { isPowerShell, pipedCommand, scriptUrl, unattendedCommand } from "@get-installer/core/text"
import { copyLine } from "../../html/copy.js"
import { byteSize, counted, exactTime } from "../../html/format.js"
import { type Content, type Html, html } from "../../html/html.js"
import { pageAssets } from "./assets.js"
import { wellKnown } from "./paths.js"
import { signerSection } from "./signer.js"

/** All that a script's page shows. */
interface PageFacts {
  readonly provenance: Provenance
  /** It is seen through a preview link, and has no pinned URL or signature yet. */
  readonly isHeld: boolean
  /** False where the address of the signature is that of another mapping, or a held version has none. */
  readonly hasSignature: boolean
  readonly listing: Html
  /** The script's address, as it was asked for. */
  readonly url: string
  readonly publicUrl: string
  /** Goes before each link on this server. */
  readonly prefix: string
  /** Undefined while the key can't be read. */
  readonly allowedSigner: string | undefined
}

const maxVersions = 50

const isRun = (provenance: Provenance): boolean =>
  isPowerShell(provenance.publicPath) || programOf(provenance) !== undefined

const verbOf = (provenance: Provenance): string => (isRun(provenance) ? "runs" : "saves it")

/** The check of this server's own signature, unless the publisher's is served in its place. */
const ownSignatureCommand = ({ provenance, url, allowedSigner, hasSignature }: PageFacts): Content =>
  hasSignature &&
  !provenance.signatures?.some(({ ending }) => ending === ".sig") &&
  html`<h3>Signed <span>— ${verbOf(provenance)} only if this server's key signed the download</span></h3>
    ${
      allowedSigner === undefined
        ? html`<p class="warning">The signing key can't be read just now.</p>`
        : html`<div class="long">${copyLine(signatureCheckedCommand(url, allowedSigner, provenance), "the command that checks the signature")}</div>`
    }`

const checkedCommands = (facts: PageFacts): Html =>
  html`<h3>This version for good <span>— ${verbOf(facts.provenance)} only if the download has this SHA-256</span></h3>
    <div class="long">${copyLine(hashCheckedCommand(scriptUrl(facts.publicUrl, facts.provenance.pinnedPath), facts.provenance.sha256, facts.provenance), "the command that checks the hash")}</div>
    ${ownSignatureCommand(facts)}
    <p class="muted">A check is as trustworthy as the place that you copied it from. Keep the command, and it protects every later run.</p>`

const commands = (facts: PageFacts): Html =>
  html`<section id="install"><h2>${isRun(facts.provenance) ? "Install" : "Download"}</h2>
    ${copyLine(pipedCommand(facts.url, facts.provenance), "the short command")}
    ${facts.provenance.notes.map((note) => html`<p class="muted">${note}</p>`)}
    ${!facts.isHeld && !isPowerShell(facts.provenance.publicPath) && checkedCommands(facts)}
    <h3>In a Dockerfile or script <span>— fails if the download fails</span></h3>
    <div class="long">${copyLine(unattendedCommand(facts.url, facts.provenance), "the command for scripts")}</div>
  </section>`

const origin = ({ provenance, url, isHeld, hasSignature }: PageFacts): Html => {
  const { source, commit, tag, sha256, sourceSha256, createdAt, signatures = [] } = provenance
  const hasOurs = hasSignature && !signatures.some(({ ending }) => ending === ".sig")
  const facts: Readonly<Record<string, Content>> = {
    Repository: source && html`<a href="${source.repositoryUrl}" rel="nofollow">${source.repositoryUrl}</a>`,
    File: source && html`<code>${source.file}</code>`,
    Commit:
      commit &&
      html`<code>${commit}</code>${source?.commitMessage && html`<p class="muted">${source.commitMessage}</p>`}`,
    Tag: tag && html`<code>${tag}</code>`,
    [isHeld ? "Held since" : "Published"]: exactTime(createdAt),
    "SHA-256": html`<code>${sha256}</code>`,
    Original:
      sourceSha256 !== sha256 &&
      html`<code>${sourceSha256}</code><p class="muted">It was converted or wrapped for publishing.</p>`,
    Proof: html`<a href="${url}.sha256">Checksum</a> · ${hasOurs && html`<a href="${url}.sig">Signature</a> · `}${signatures.map(({ ending }) => html`<a href="${url}${ending}">Publisher's ${ending}</a> · `)}<a href="${url}.json">JSON</a>`,
  }
  const rows = Object.entries(facts).map(([name, value]) => value && html`<dt>${name}</dt><dd>${value}</dd>`)
  return html`<section><h2>Where it came from</h2><dl class="card">${rows}</dl></section>`
}

const versionItem = (
  prefix: string,
  { number, tag, commit, createdAt, live, withdrawn, pinnedPath }: PublicVersion,
): Html =>
  html`<li><a href="${scriptUrl(prefix, pinnedPath)}.html">${tag ?? `Version ${number}`}</a><code>${commit.slice(0, 7)}</code>
    ${live && html`<strong>Live</strong>`}${withdrawn && html`<span>Withdrawn</span>`}${exactTime(createdAt)}</li>`

/** The page for people. */
export const scriptPage = (facts: PageFacts): Html => {
  const { provenance, prefix, listing } = facts
  const { publicPath, number, tag, size, live, withdrawn, history } = provenance
  const asset = (name: keyof typeof pageAssets): string => prefix + wellKnown + pageAssets[name].fileName
  const standing = facts.isHeld
    ? "This is a preview. The version is held, and has not been published."
    : withdrawn
      ? "The publisher has withdrawn this version."
      : "This is not the live version."
  const current = html`<a href="${scriptUrl(prefix, publicPath)}.html">See the current one.</a>`
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${publicPath}</title>
        <link rel="icon" href="${asset("logo")}">
        <link rel="stylesheet" href="${asset("style")}">
        <script type="module" src="${asset("script")}"></script>
      </head>
      <body><main>
        <header><img src="${asset("logo")}" alt="" width="48" height="48"><div>
          <h1 class="mono">${publicPath}</h1>
          <p class="muted">${tag && `${tag} · `}Version ${number} · ${byteSize(size)}</p>
        </div></header>
        ${!live && html`<p class="warning">${standing} ${current}</p>`}
        ${commands(facts)}
        ${signerSection(provenance, facts, facts.isHeld)}
        <section><h2>The ${isRun(provenance) ? "script" : "file"}</h2><div class="card">${listing}</div></section>
        ${origin(facts)}
        <section><h2>Versions</h2>
          <ol class="card">${history.slice(0, maxVersions).map((version) => versionItem(prefix, version))}</ol>
          ${history.length > maxVersions && html`<p class="muted">The JSON lists all ${counted(history.length, "version")}.</p>`}
        </section>
      </main></body>
    </html>`
}
