import { createHash } from "node:crypto"

const contentTypes = {
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  svg: "image/svg+xml",
}

/** A file that pages link to. */
export interface Asset {
  /** Changes with the content, so the file can be cached for good. */
  readonly fileName: string
  readonly headers: Readonly<Record<string, string>>
  readonly text: string
}

/** Joins pieces of a stylesheet, script or picture into one file. */
export const makeAsset = (name: string, type: keyof typeof contentTypes, pieces: ReadonlyArray<string>): Asset => {
  const text = pieces.join("\n")
  return {
    fileName: `${name}.${createHash("sha256").update(text).digest("hex").slice(0, 12)}.${type}`,
    headers: { "content-type": contentTypes[type], "cache-control": "public, max-age=31536000, immutable" },
    text,
  }
}
