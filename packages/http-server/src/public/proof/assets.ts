import { type Asset, makeAsset } from "../../html/asset.js"
import { baseStyle } from "../../html/base-style.js"
import { copyScript, copyStyle } from "../../html/copy.js"
import { logo } from "../../html/icons.js"
import { listingStyle } from "../../html/listing.js"

const pageStyle = `
main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 2rem; max-width: 60rem; margin: 0 auto; padding: 3rem 1.25rem }
main.welcome { max-width: 30rem; gap: 1.25rem; padding-top: 20vh }
header { display: flex; align-items: center; gap: 1rem }
section { display: grid; grid-template-columns: minmax(0, 1fr); gap: .625rem }
h2 { font-size: 1.125rem }
h3 { margin-top: .5rem; font-size: .875rem; font-weight: 620 }
h3 span { font-weight: 400; color: var(--muted) }
.long .terminal { align-items: start }
.long .terminal code { font-size: .78125rem }
.card { overflow: hidden; border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface); box-shadow: var(--shadow) }
.card .listing { max-height: 40rem }
.warning { padding: .75rem 1.25rem; border-radius: var(--radius); background: var(--warn-wash); color: var(--warn) }
dl.card { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); gap: .5rem 1rem; padding: 1rem 1.25rem; font-size: .875rem }
dt { color: var(--muted) }
ol.card { padding: 0; list-style: none; font-size: .875rem }
ol li { display: flex; flex-wrap: wrap; gap: .125rem 1rem; padding: .625rem 1.25rem }
ol li + li { border-top: 1px solid var(--line) }
ol li > :first-child { min-width: 6rem; font-weight: 620 }
ol li > :last-child { margin-left: auto; color: var(--muted) }
`

/** What a script's page links to. */
export const pageAssets: Readonly<Record<"style" | "script" | "logo", Asset>> = {
  style: makeAsset("page", "css", [baseStyle, copyStyle, listingStyle, pageStyle]),
  script: makeAsset("page", "js", [copyScript]),
  logo: makeAsset("logo", "svg", [logo]),
}
