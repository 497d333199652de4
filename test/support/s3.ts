import { afterAll, it } from "vitest"
import { tempFolder } from "./folders.js"
import { startRelay } from "./s3-relay.js"
import { bucketEnvironment, hasRealS3, startS3 } from "./s3-server.js"

let starting
const relays = []
afterAll(async () => {
  await Promise.all(relays.splice(0).map((relay) => relay.close()))
  await (await starting)?.close()
})

/**
 * An empty bucket, behind a `relay` of its own that a test can `cut`, `silence` and `restore`. `options` is for
 * `s3Store`, `env` for the program, and `url` is its `s3://` address.
 */
export const newBucket = async ({ prefix } = {}) => {
  if (!hasRealS3 && process.env.CI === "true") {
    throw new Error("CI needs a real S3 server: set the TEST_S3_* variables that .ci/start-s3.sh prints.")
  }
  starting ??= startS3(tempFolder())
  const { endpoint, credentials, createBucket } = await starting
  const relay = await startRelay(endpoint)
  relays.push(relay)
  const options = { bucket: await createBucket(), prefix, endpoint: relay.url, credentials }
  const url = `s3://${options.bucket}${prefix === undefined ? "" : `/${prefix}`}`
  return { name: options.bucket, url, options, env: bucketEnvironment(options, url), relay }
}

/** A test that the in-process server can't run, since it `lacks` something. There it is skipped by name. */
export const itOnRealS3 = (lacks, name, body) => {
  if (hasRealS3 || process.env.CI === "true") return it(name, body)
  process.stderr.write(`SKIPPED: "${name}" needs a real S3 server: the in-process one lacks ${lacks}\n`)
  return it.skip(name)
}
