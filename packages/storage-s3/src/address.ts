import { type S3StoreOptions, trimSlashes } from "./options.js"

/** Where a store's requests go. */
export interface Address {
  readonly bucket: string
  readonly region: string
  /** The service's host, for messages. */
  readonly host: string
  /** What comes before each key: nothing, or a path that ends with a slash. */
  readonly folder: string
  readonly objectUrl: (key: string) => URL
  readonly bucketUrl: (query: Readonly<Record<string, string>>) => URL
}

// What is sent must be what is signed, and a signature escapes five characters that JavaScript leaves.
const encode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)

/** Works out the addresses from checked options. */
export const addressOf = (options: S3StoreOptions): Address => {
  const { bucket, endpoint, region = "us-east-1" } = options
  const service = new URL(endpoint ?? `https://s3.${region}.amazonaws.com${region.startsWith("cn-") ? ".cn" : ""}`)
  // A wildcard certificate does not cover a name with a dot.
  const pathStyle = options.pathStyle ?? (endpoint !== undefined || !/^[a-z\d-]{1,63}$/.test(bucket))
  const path = service.pathname.replace(/\/+$/, "")
  const root = pathStyle
    ? `${service.origin}${path}/${bucket}`
    : `${service.protocol}//${bucket}.${service.host}${path}`
  const prefix = trimSlashes(options.prefix ?? "")
  const folder = prefix === "" ? "" : `${prefix}/`
  return {
    bucket,
    region,
    host: service.host,
    folder,
    objectUrl: (key) => new URL(`${root}/${(folder + key).split("/").map(encode).join("/")}`),
    bucketUrl: (query) => {
      const pairs = Object.entries(query).map(([name, value]) => `${name}=${encode(value)}`)
      return new URL(`${root}?${pairs.join("&")}`)
    },
  }
}
