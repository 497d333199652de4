import { createInstaller, memoryCatalog, memoryGit } from "@get-installer/core"
import { optionsConfig, s3Store } from "@get-installer/storage-s3"
import { ConfigProvider } from "effect"
import { runSync } from "effect/Effect"
import { expect, it } from "vitest"
import { addressOf } from "../src/address.js"
import { credentials } from "./harness.js"

const key = { AWS_ACCESS_KEY_ID: "the-id", AWS_SECRET_ACCESS_KEY: "the-secret" }
const read = (env, url) => runSync(ConfigProvider.fromMap(new Map(Object.entries(env))).load(optionsConfig(url)))

it("reads STORAGE_URL, or another address, with the AWS variables", () => {
  const env = { ...key, STORAGE_URL: "s3://one/a b/c/", AWS_DEFAULT_REGION: "auto", AWS_SESSION_TOKEN: "the-token" }
  expect(read(env)).toEqual({ bucket: "one", prefix: "a b/c", region: "auto", credentials })
  const more = { AWS_REGION: "eu", AWS_ENDPOINT_URL: "https://a.example", AWS_ENDPOINT_URL_S3: "https://b.example" }
  expect(read({ ...env, ...more, STORAGE_PATH_STYLE: "false" }, "s3://two/backups/1.tar")).toEqual({
    ...{ bucket: "two", prefix: "backups/1.tar", region: "eu", endpoint: "https://b.example" },
    ...{ pathStyle: false, credentials },
  })
})

it.each([
  [{ bucket: "one" }, "https://one.s3.us-east-1.amazonaws.com/k"],
  [{ bucket: "a.b", region: "eu-west-1" }, "https://s3.eu-west-1.amazonaws.com/a.b/k"],
  [{ bucket: "one", region: "cn-north-1" }, "https://one.s3.cn-north-1.amazonaws.com.cn/k"],
  [{ bucket: "one", endpoint: "https://s3.example/base/", prefix: "p" }, "https://s3.example/base/one/p/k"],
])("works out the address for %j", (options, url) => expect(addressOf(options).objectUrl("k").href).toBe(url))

it.each([
  [{ bucket: "s3://one" }, '"bucket"'],
  [{ prefix: "a/../b" }, '"prefix"'],
  [{ region: "a.example/" }, '"region"'],
  [{ endpoint: "https://id:the-secret@s3.example" }, '"endpoint"'],
  [{ endpoint: "http://127.0.0.1:1", pathStyle: false }, '"pathStyle"'],
  [{ credentials: undefined }, '"credentials"'],
  [{ credentials: { ...credentials, sessionToken: "the-secret\n" } }, '"credentials.sessionToken"'],
  [{ pathstyle: true }, '"pathstyle"'],
])("rejects %j at creation", async (change, field) => {
  const store = s3Store({ bucket: "one", credentials, ...change })
  const failure = await createInstaller({ catalog: memoryCatalog(), git: memoryGit({}), store }).catch((error) => error)
  expect(failure.code).toBe("invalid_input")
  expect(failure.message).toContain(field)
  expect(failure.message).not.toContain("the-secret")
})
