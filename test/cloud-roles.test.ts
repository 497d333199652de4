import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { eventually, installation } from "./support/program.js"

const file = (content) => {
  const path = join(tempFolder(), "file")
  writeFileSync(path, content)
  return path
}

/** A bucket and every provider's endpoint, on loopback. Each key that it gives out is named after its provider. */
const startCloud = async (lifeMs = 3_600_000) => {
  const cloud = { issued: [], used: [] }
  const objects = new Map()
  const issue = (provider) => {
    const key = { AccessKeyId: `${provider}${cloud.issued.length}`, SecretAccessKey: "secret", Token: "token" }
    cloud.issued.push({ ...key, Expiration: new Date(Date.now() + lifeMs).toISOString() })
    return cloud.issued.at(-1)
  }
  const answer = ({ method, url, headers }, body) => {
    if (url === "/container") return JSON.stringify(issue("container"))
    if (url === "/latest/api/token") return "instance-token"
    if (url.endsWith("/security-credentials/")) return "role"
    if (url.endsWith("/security-credentials/role")) return JSON.stringify(issue("instance"))
    if (body.includes("WebIdentityToken=the-identity")) {
      const { Token, ...key } = issue("identity")
      const fields = Object.entries({ ...key, SessionToken: Token }).map(
        ([name, value]) => `<${name}>${value}</${name}>`,
      )
      const action = "AssumeRoleWithWebIdentity"
      return `<${action}Response><${action}Result><Credentials>${fields.join("")}</Credentials></${action}Result></${action}Response>`
    }
    cloud.used.push({ id: /Credential=(\w+)/.exec(headers.authorization)?.[1] })
    if (method === "PUT") objects.set(url, body)
    return objects.get(url)
  }
  const server = createServer(async (request, response) => {
    const body = answer(request, await text(request))
    if (body === undefined) response.writeHead(404).end("<Error><Code>NoSuchKey</Code></Error>")
    else
      response
        .writeHead(200, { etag: '"1"' })
        .end(request.url.startsWith("/bucket") && request.method === "PUT" ? "" : body)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const app = installation({
    ...{ STORAGE_URL: "s3://bucket", STORAGE_CREDENTIALS: "aws", AWS_REGION: "eu-west-1", AWS_ENDPOINT_URL: url },
    // As the Compose files pass them.
    ...{ AWS_ACCESS_KEY_ID: "", AWS_SECRET_ACCESS_KEY: "" },
    AWS_EC2_METADATA_SERVICE_ENDPOINT: url,
  })
  return { ...cloud, url, app }
}

const publish = async ({ app }, env) => {
  const added = await app.run("add", "install.sh", "--upload", { env })
  return added.code === 0 ? app.run("publish", "install.sh", "-", { env, input: "echo one\n" }) : added
}

it.each([
  [
    "profile",
    () => ({
      AWS_PROFILE: "ops",
      AWS_SHARED_CREDENTIALS_FILE: file("[ops]\naws_access_key_id=profile0\naws_secret_access_key=secret\n"),
    }),
  ],
  [
    "identity",
    () => ({
      AWS_WEB_IDENTITY_TOKEN_FILE: file("the-identity"),
      AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/installer",
    }),
  ],
  ["container", ({ url }) => ({ AWS_CONTAINER_CREDENTIALS_FULL_URI: `${url}/container` })],
  ["instance", () => ({})],
])("signs with the key of the %s", async (provider, settings) => {
  const cloud = await startCloud()
  const { code, stderr } = await publish(cloud, settings(cloud))
  expect(code, stderr).toBe(0)
  expect(new Set(cloud.used.map(({ id }) => id))).toEqual(new Set([`${provider}0`]))
})

it("asks no provider without the setting, and says when none has a key", async () => {
  const cloud = await startCloud()
  expect((await publish(cloud, { STORAGE_CREDENTIALS: "" })).stderr).toContain("AWS_ACCESS_KEY_ID must be set")
  expect((await publish(cloud, { STORAGE_CREDENTIALS: "role" })).stderr).toContain("STORAGE_CREDENTIALS must be aws")
  expect((await publish(cloud, { AWS_EC2_METADATA_DISABLED: "true" })).stderr).toContain(
    "provider chain gave no credentials",
  )
  expect([cloud.issued, cloud.used]).toEqual([[], []])
})

it("renews a key while a server runs", async () => {
  const cloud = await startCloud(4000)
  const server = await cloud.app.serve({ env: { AWS_CONTAINER_CREDENTIALS_FULL_URI: `${cloud.url}/container` } })
  await eventually(async () => {
    await server.text("readyz")
    expect(new Set(cloud.used.map(({ id }) => id)).size).toBeGreaterThan(1)
  })
})
