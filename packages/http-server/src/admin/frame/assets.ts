import { type Asset, makeAsset } from "../../html/asset.js"
import { baseStyle } from "../../html/base-style.js"
import { copyScript, copyStyle } from "../../html/copy.js"
import { logo } from "../../html/icons.js"
import { listingStyle } from "../../html/listing.js"
import { busyScript } from "./scripts/busy.js"
import { lookScript } from "./scripts/look.js"
import { pasteScript } from "./scripts/paste.js"
import { downloadStyle } from "./styles/downloads.js"
import { formStyle } from "./styles/forms.js"
import { frameStyle } from "./styles/frame.js"
import { listStyle } from "./styles/lists.js"
import { mappingStyle } from "./styles/mappings.js"
import { versionStyle } from "./styles/versions.js"

const styles = [
  baseStyle,
  copyStyle,
  listingStyle,
  frameStyle,
  formStyle,
  listStyle,
  mappingStyle,
  downloadStyle,
  versionStyle,
]

/** The one stylesheet. */
export const stylesheet: Asset = makeAsset("admin", "css", styles)

/** The one script. Every page works without it. */
export const script: Asset = makeAsset("admin", "js", [copyScript, busyScript, pasteScript, lookScript])

/** The logo, which is also the tab's icon. */
export const logoImage: Asset = makeAsset("logo", "svg", [logo])

/** All that pages link to. */
export const assets: ReadonlyArray<Asset> = [stylesheet, script, logoImage]

/** Where an asset is served. */
export const assetPath = ({ fileName }: Asset): `/${string}` => `/admin/assets/${fileName}`
