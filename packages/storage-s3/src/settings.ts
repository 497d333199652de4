import { setting, textSetting } from "@get-installer/core/adapter"
import { parseYesOrNo } from "@get-installer/core/text"
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Either from "effect/Either"
import { awsCredentials } from "./aws-chain.js"
import { isBucket, isEndpoint, isKeyPart, isPrefix, isRegion, type S3StoreOptions, trimSlashes } from "./options.js"

type Location = Pick<S3StoreOptions, "bucket" | "prefix">

const urlRule = "an address like s3://bucket or s3://bucket/prefix, with no key, query or fragment in it"

// The path is taken as it is written, not percent-decoded, as the AWS CLI takes it.
const parseUrl = (text: string): Location | undefined => {
  const [, bucket = "", path = ""] = /^s3:\/\/([^/]*)([^?#]*)$/i.exec(text) ?? []
  return isBucket(bucket) && isPrefix(path) ? { bucket, prefix: trimSlashes(path) } : undefined
}

const required = <A>(name: string, message: string, config: Config.Config<A | undefined>): Config.Config<A> =>
  Config.mapOrFail(config, (value) =>
    value === undefined ? Either.left(ConfigError.InvalidData([name], message)) : Either.right(value),
  )

const checked = (name: string, expected: string, test: (text: string) => boolean): Config.Config<string | undefined> =>
  setting(name, expected, (text) => (test(text) ? text : undefined))

const firstOf = (
  [first, second]: readonly [string, string],
  expected: string,
  test: (text: string) => boolean,
): Config.Config<string | undefined> =>
  Config.zipWith(checked(first, expected, test), checked(second, expected, test), (a, b) => a ?? b)

const keyPart = (name: string): Config.Config<string | undefined> => checked(name, "one line of ASCII text", isKeyPart)

const credentials: Config.Config<S3StoreOptions["credentials"]> = Config.mapOrFail(
  Config.all({
    chain: checked("STORAGE_CREDENTIALS", "aws, or unset", (text) => text.toLowerCase() === "aws"),
    accessKeyId: keyPart("AWS_ACCESS_KEY_ID"),
    secretAccessKey: keyPart("AWS_SECRET_ACCESS_KEY"),
    sessionToken: keyPart("AWS_SESSION_TOKEN"),
  }),
  ({
    chain,
    accessKeyId,
    secretAccessKey,
    sessionToken,
  }): Either.Either<S3StoreOptions["credentials"], ConfigError.ConfigError> => {
    if (chain !== undefined) return Either.right(awsCredentials)
    if (accessKeyId && secretAccessKey) return Either.right({ accessKeyId, secretAccessKey, sessionToken })
    const name = accessKeyId ? "AWS_SECRET_ACCESS_KEY" : "AWS_ACCESS_KEY_ID"
    const message = `${name} must be set to use a bucket. For a profile or a role, set STORAGE_CREDENTIALS=aws.`
    return Either.left(ConfigError.InvalidData([name], message))
  },
)

const access: Config.Config<Omit<S3StoreOptions, keyof Location>> = Config.all({
  region: firstOf(["AWS_REGION", "AWS_DEFAULT_REGION"], "a region like eu-west-1", isRegion),
  endpoint: firstOf(["AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL"], "an address like https://s3.example.com", isEndpoint),
  pathStyle: setting("STORAGE_PATH_STYLE", "true or false", parseYesOrNo),
  credentials,
})

/**
 * The options that an `s3://bucket/prefix` address and the `AWS_*` variables come to. Without an address, it is
 * `STORAGE_URL`. `prefix` is the address's whole path, with no slash at either end.
 */
export const optionsConfig = (url?: string): Config.Config<S3StoreOptions> => {
  const name = url === undefined ? "STORAGE_URL" : "A bucket's address"
  const text = url === undefined ? textSetting(name) : Config.succeed(url)
  const location = Config.map(text, (given) => parseUrl(given ?? ""))
  return Config.zipWith(required(name, `${name} must be ${urlRule}.`, location), access, (a, b) => ({ ...a, ...b }))
}
