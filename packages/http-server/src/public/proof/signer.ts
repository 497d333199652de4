import type { Signed } from "@get-installer/core"
import { type Provenance, programOf, signerCheckedCommand } from "@get-installer/core/host"
import { isPowerShell, scriptUrl } from "@get-installer/core/text"
import { copyLine } from "../../html/copy.js"
import { type Content, html } from "../../html/html.js"

interface Addresses {
  /** The script's address, as it was asked for. */
  readonly url: string
  readonly publicUrl: string
}

const whatIsSigned = ({ object, at }: Signed): Content =>
  object === "file" ? "This script" : html`The ${object} <code>${at}</code>`

const howToCheck = (
  provenance: Provenance,
  signed: Signed,
  { url, publicUrl }: Addresses,
  isHeld: boolean,
): Content => {
  // A commit vouches for one version. A signature beside the script goes with whichever is served.
  const address = signed.object === "file" || isHeld ? url : scriptUrl(publicUrl, provenance.pinnedPath)
  const command = signerCheckedCommand(address, signed, provenance)
  if (command === undefined)
    return html`<p class="muted">This server checked the signature. You can't repeat that check without access to the repository, so you have only this server's word for it.</p>`
  const isAsSigned = signed.sha256 === provenance.sha256
  const purpose = !isAsSigned
    ? "checks the signature, and shows how the download differs from the signed file"
    : isPowerShell(provenance.publicPath)
      ? "succeeds only if this key signed the download"
      : `${programOf(provenance) === undefined ? "saves it" : "runs"} only if this key signed the download`
  return html`<h3>Check it yourself <span>— ${purpose}</span></h3>
    <div class="long">${copyLine(command, "the command that checks the signer")}</div>
    <p class="muted">${
      signed.sshKey === null
        ? html`First get the key from its owner, not from this server, and add it with <code>gpg --import</code>. The command must name that key's fingerprint.`
        : "The key in this command came from this server. Compare it with a copy that you got from its owner."
    }
    ${
      isAsSigned
        ? "With a key that came from elsewhere, not even this server can forge a script. It can still serve an older one, or another file that the key signed."
        : "This server changed the file after it was signed, and the signature does not cover those changes. Read them before you run it."
    }</p>`
}

/** Who signed a script, how to check that with stock tools, and what it proves. */
export const signerSection = (provenance: Provenance, addresses: Addresses, isHeld: boolean): Content => {
  const { signed } = provenance
  return (
    signed &&
    html`<section id="signer"><h2>Who signed it</h2>
      <dl class="card">
        ${signed.name && html`<dt>Signer</dt><dd>${signed.name}</dd>`}
        <dt>${signed.sshKey === null ? "OpenPGP" : "SSH"} key</dt><dd><code>${signed.fingerprint}</code></dd>
        <dt>Signed</dt><dd>${whatIsSigned(signed)}</dd>
      </dl>
      ${howToCheck(provenance, signed, addresses, isHeld)}
    </section>`
  )
}
