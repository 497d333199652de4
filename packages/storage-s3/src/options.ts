import { isIP } from "node:net"
import * as Schema from "effect/Schema"

/** An access key. What the AWS SDK's credential providers give has this shape. */
export interface S3Credentials {
  readonly accessKeyId: string
  readonly secretAccessKey: string
  readonly sessionToken?: string | undefined
  /** When a temporary key ends. A hook is asked again shortly before. */
  readonly expiration?: Date | undefined
}

/** Settings of the S3 store. */
export interface S3StoreOptions {
  /** It must exist. */
  readonly bucket: string
  /** The folder in the bucket, such as `installers/live`. Default: none. */
  readonly prefix?: string | undefined
  /** Default: `us-east-1`. */
  readonly region?: string | undefined
  /** The service's address, without the bucket. Default: that of AWS in the region. */
  readonly endpoint?: string | undefined
  /** Names the bucket in the path, not in the host. Default: true with an endpoint, or a name unfit for a host. */
  readonly pathStyle?: boolean | undefined
  /** A key, or a hook that is asked on first use, near the key's `expiration`, and when the service calls it expired. */
  readonly credentials: S3Credentials | (() => Promise<S3Credentials>)
  /** How long the service may be silent in a read or a listing. Default: 4 seconds. */
  readonly readTimeoutMs?: number | undefined
  /** How long the service may be silent in a write or a deletion. Default: 30 seconds. */
  readonly writeTimeoutMs?: number | undefined
  /** How often a fault that may pass is tried again; a time-out at most once. Default: 3. */
  readonly retries?: number | undefined
  /** The largest object that is read into memory. Default: 512 MiB. */
  readonly maxObjectBytes?: number | undefined
}

/** Whether a name survives in a URL, which drops `.` and `..` segments and can't hold half a surrogate pair. */
export const isKey = (key: string): boolean => !/\p{Cs}/u.test(key) && !/(^|\/)\.{0,2}(\/|$)/.test(key)

/** A prefix without the slashes at its ends. */
export const trimSlashes = (prefix: string): string => prefix.replace(/^\/+|\/+$/g, "")

/** Whether a text can be the store's folder in a bucket. */
export const isPrefix = (text: string): boolean => trimSlashes(text) === "" || isKey(trimSlashes(text))

/** Wider than the rule of AWS, since old buckets and other services allow more. */
export const isBucket = (text: string): boolean => /^[a-z\d][\w.-]{1,254}$/i.test(text)

/** Whether a text can be a region, which becomes part of a host name. */
export const isRegion = (text: string): boolean => /^[\w-]{1,63}$/.test(text)

/** Whether a text is a web address with no password, query or fragment. */
export const isEndpoint = (text: string): boolean => /^https?:\/\/[^@?#\s]+$/i.test(text) && URL.canParse(text)

/** Whether a text can be part of a credential, which goes into a header. */
export const isKeyPart = (text: string): boolean => /^[ -~]+$/.test(text)

const textThat = (test: (text: string) => boolean, expected: string): Schema.Schema<string> =>
  Schema.String.pipe(Schema.filter(test, { message: () => `Expected ${expected}` }))

const KeyPart = textThat(isKeyPart, "one line of ASCII text")
const Milliseconds = Schema.Number.pipe(Schema.positive(), Schema.lessThanOrEqualTo(86_400_000))

/** Checks a key, whether it was given or came from a hook. */
export const Credentials: Schema.Schema<S3Credentials> = Schema.Struct({
  accessKeyId: KeyPart,
  secretAccessKey: KeyPart,
  sessionToken: Schema.optional(KeyPart),
  expiration: Schema.optional(Schema.ValidDateFromSelf),
}).annotations({ title: "an access key", parseOptions: { onExcessProperty: "ignore" } })

const Hook = Schema.declare((value): value is () => Promise<S3Credentials> => typeof value === "function", {
  title: "a function",
})

const canNameBucketInHost = ({ endpoint, pathStyle }: S3StoreOptions): boolean =>
  pathStyle !== false || endpoint === undefined || isIP(new URL(endpoint).hostname.replace(/[[\]]/g, "")) === 0

/** Checks the store's options. */
export const Options: Schema.Schema<S3StoreOptions> = Schema.Struct({
  bucket: textThat(isBucket, "a bucket's name, without s3:// or a slash"),
  prefix: Schema.optional(textThat(isPrefix, 'a path with no empty, "." or ".." segment')),
  region: Schema.optional(textThat(isRegion, "a region like eu-west-1")),
  endpoint: Schema.optional(textThat(isEndpoint, "an address like https://s3.example.com")),
  pathStyle: Schema.optional(Schema.Boolean),
  credentials: Schema.Union(Credentials, Hook),
  readTimeoutMs: Schema.optional(Milliseconds),
  writeTimeoutMs: Schema.optional(Milliseconds),
  retries: Schema.optional(Schema.Int.pipe(Schema.between(0, 10))),
  maxObjectBytes: Schema.optional(Schema.Int.pipe(Schema.positive())),
}).pipe(
  Schema.filter(
    (options) =>
      canNameBucketInHost(options) || { path: ["pathStyle"], message: "An endpoint that is an IP address needs true" },
  ),
)
