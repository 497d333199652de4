import { createHash } from "node:crypto"
import * as Core from "@get-installer/core"
import { layer } from "@get-installer/storage-s3"
import { AwsClient } from "aws4fetch"
import { Effect, Layer, ManagedRuntime } from "effect"
import { expect, onTestFinished } from "vitest"
import { itOnRealS3, newBucket } from "../../../test/support/s3.js"

const repositoryUrl = "https://git.example/tool"

const start = async ({ isLocked }) => {
  const { options } = await newBucket({ prefix: "tools" })
  const bucket = `${options.bucket}-own`
  const client = new AwsClient({ ...options.credentials, service: "s3", region: "us-east-1", retries: 0 })
  const ask = async (method, path, { headers, body } = {}) => {
    const response = await client.fetch(`${options.endpoint}/${bucket}${path}`, { method, headers, body })
    const text = await response.text()
    expect(response.ok, text).toBe(true)
    return text
  }
  await ask("PUT", "", { headers: isLocked ? { "x-amz-bucket-object-lock-enabled": "true" } : {} })
  if (isLocked) {
    const rule = "<Rule><DefaultRetention><Mode>GOVERNANCE</Mode><Days>1</Days></DefaultRetention></Rule>"
    const body = `<ObjectLockConfiguration><ObjectLockEnabled>Enabled</ObjectLockEnabled>${rule}</ObjectLockConfiguration>`
    await ask("PUT", "?object-lock", {
      body,
      headers: { "content-md5": createHash("md5").update(body).digest("base64") },
    })
  }
  const git = Core.Memory.git({ [repositoryUrl]: { branches: { main: { "a.sh": "echo a\n" } } } })
  const runtime = ManagedRuntime.make(
    Layer.provide(Core.layer(), Layer.mergeAll(Core.Memory.catalog, layer({ ...options, bucket }), git)),
  )
  onTestFinished(() => runtime.dispose())
  const call = (name, input) =>
    runtime.runPromise(Effect.flatMap(Core.Installer, (installer) => installer[name](input)))
  await call("add", { publicPath: "a.sh", repositoryUrl })
  return { ask, revoke: async () => (await call("revoke", { mapping: 1, version: 1 })).keptBecause }
}

itOnRealS3("versioning", "publishes to a bucket with Object Lock, where revoke says what is left", async () => {
  const { ask, revoke } = await start({ isLocked: true })
  const left = await revoke()
  expect(left).toMatch(/versioned, so s3:.*\/tools\/scripts\/\w{64}\.sh .* keeps its earlier versions/)
  const [, key, id] = /<Version><Key>(.*?)<\/Key><VersionId>(.*?)</.exec(
    await ask("GET", "?prefix=tools/scripts/&versions"),
  )
  await ask("DELETE", `/${key}?versionId=${id}`, { headers: { "x-amz-bypass-governance-retention": "true" } })
  expect(await revoke()).toBeNull()
})

itOnRealS3("versioning", "leaves nothing of a revoked script in a plain bucket", async () => {
  expect(await (await start({ isLocked: false })).revoke()).toBeNull()
})
