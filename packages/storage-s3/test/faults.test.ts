import { inspect } from "node:util"
import { afterEach, expect, it, vi } from "vitest"
import { credentials, error, object, open, scripted } from "./harness.js"

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

const echo = "<Message>the-token the-secret</Message><CanonicalRequest>the-token</CanonicalRequest>"
const page = (status) => (response) => response.writeHead(status).end("<html>the-token</html>")
const cut = (head) => (response) => response.socket.end(`HTTP/1.1 200 OK\r\netag: "1"\r\n${head}`)
const listing = (inner) => object(`<ListBucketResult>${inner}</ListBucketResult>`)

it.each([
  ["a 403, which may hide a missing object", error(403, "AccessDenied", echo), /denied.*s3:ListBucket/],
  [
    "a KMS denial",
    error(403, "AccessDenied", "<Message>the-token is not authorized to perform: kms:Decrypt</Message>"),
    /KMS refuses/,
  ],
  [
    "a KMS key that is gone",
    error(403, "AccessDenied", "<Message>It refers to a customer master key that is gone</Message>"),
    /KMS refuses/,
  ],
  ["a KMS key that is off", error(400, "KMS.DisabledException", echo), /KMS refuses.*KMS.DisabledException/],
  [
    "a denial in a bucket called kms",
    error(403, "AccessDenied", "<Message>s3:GetObject on arn:aws:s3:::kms/a</Message>"),
    /s3:ListBucket/,
  ],
  ["XML that is too deep", error(400, "Any", "<a>".repeat(100_000)), /nested over 16 levels/],
  ["XML with too many tags", error(400, "Any", "<a/>".repeat(50_000)), /over 50000 tags/],
  ["XML with too long a text", error(400, "Any", "a".repeat(20_000)), /over 16384 characters/],
  ["XML with entities", error(400, "Any", '<!DOCTYPE a [<!ENTITY b "c">]>'), /defines XML entities/],
  ["a wrong region", error(400, "AuthorizationHeaderMalformed", "<Region>eu-west-1</Region>"), /eu-west-1, not us-/],
  ["a moved bucket", (to) => to.writeHead(301, { "x-amz-bucket-region": "eu-west-1" }).end(), /region eu-west-1/],
  ["a redirect", (to) => to.writeHead(307, { location: "/elsewhere" }).end(), /redirects/],
  ["a wrong secret", error(403, "SignatureDoesNotMatch", echo), /secret access key is wrong/],
  ["an expired token", error(400, "ExpiredToken", echo), /token has expired/],
  ["a wrong clock", error(403, "RequestTimeTooSkewed"), /clock/],
  ["a web server's 404", page(404), /did not answer as S3 does \(HTTP 404/],
  ["a web server's 200", page(200), /did not answer as S3 does \(HTTP 200/],
  ["an object over the limit", object("x".repeat(101)), /larger than 100 bytes/],
])("names %s after one request, with no secret", async (_, answer, message) => {
  const { options, requests } = await scripted(answer)
  const failure = await (await open({ ...options, maxObjectBytes: 100 })).get("a").catch((thrown) => thrown)
  expect(failure.message).toMatch(message)
  expect(inspect(failure, { depth: 9 })).not.toMatch(/the-(token|secret)/)
  expect(requests).toHaveLength(1)
})

it.each([
  ["content-length: 10\r\n\r\nhalf"],
  ["connection: close\r\ncontent-length: 10\r\n\r\nhalf"],
  ["transfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n"],
  ["connection: close\r\ntransfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n"],
])("never gives a cut body, and reads again: %j", async (head) => {
  const { options } = await scripted(cut(head), cut(head), object("whole"))
  await expect((await open({ ...options, retries: 0 })).get("a")).rejects.toMatchObject({ code: "store_failed" })
  expect(await (await open(options)).get("a")).toBe("whole")
})

it("retries a busy service, up to a limit", async () => {
  const { options, requests } = await scripted(
    error(503, "SlowDown"),
    page(502),
    object(""),
    error(500, "InternalError"),
  )
  const store = await open({ ...options, retries: 2 })
  await store.put("a", "x")
  await expect(store.put("a", "x")).rejects.toThrow("failing or busy")
  expect(requests).toHaveLength(6)
})

it.each([
  ["before its answer", () => {}],
  ["within a body", (response) => response.writeHead(200, { etag: '"1"' }).write("half")],
])("gives up on a service that falls silent %s", async (_, answer) => {
  const { options, requests } = await scripted(answer)
  await expect((await open({ ...options, readTimeoutMs: 200 })).get("a")).rejects.toThrow("silent for 0.2 s")
  expect(requests.length).toBeLessThanOrEqual(2)
})

it("signs a write's bytes and its session token, and sends no checksum header", async () => {
  const { options, requests } = await scripted(object(""))
  await (await open(options)).put("a", "abc")
  const [{ headers }] = requests
  expect(headers).toMatchObject({ "content-length": "3", "x-amz-security-token": "the-token" })
  expect(headers["x-amz-content-sha256"]).toMatch(/^ba7816bf8f01cfea/)
  expect(headers.authorization).toContain(
    "SignedHeaders=content-md5;host;x-amz-content-sha256;x-amz-date;x-amz-security-token,",
  )
  expect(Object.keys(headers).join()).not.toMatch(/checksum|transfer-encoding/)
})

it("reads a listing as AWS encodes it, and refuses one that is cut or endless", async () => {
  const keys = "<Contents><Key>a+b%2Bc</Key></Contents><Contents><Key>folder/</Key></Contents>"
  const { options } = await scripted(
    listing(`<IsTruncated>false</IsTruncated><EncodingType>url</EncodingType>${keys}`),
    object(`<ListBucketResult><IsTruncated>false</IsTruncated>${keys}`),
    listing(`<IsTruncated>true</IsTruncated>${keys}`),
  )
  const store = await open(options)
  expect(await store.list()).toEqual(["a b+c"])
  await expect(store.list()).rejects.toThrow("did not answer as S3 does")
  await expect(store.list()).rejects.toThrow("does not advance")
})

it("goes through the proxy, with the bucket in the host name when asked, unless NO_PROXY says not to", async () => {
  const [proxy, direct] = [await scripted(object("proxied")), await scripted(object("direct"))]
  vi.stubEnv("http_proxy", proxy.endpoint).stubEnv("no_proxy", "127.0.0.1")
  const endpoint = direct.endpoint.replace("127.0.0.1", "localhost")
  expect(await (await open({ ...direct.options, endpoint, pathStyle: false })).get("a")).toBe("proxied")
  expect(proxy.requests[0].url).toBe(`${endpoint.replace("//", "//bucket.")}/a`)
  expect(await (await open(direct.options)).get("a")).toBe("direct")
})

const tokensIn = (requests) => requests.map(({ headers }) => headers["x-amz-security-token"])
const hookOf = (lifeMs) => {
  let count = 0
  return vi.fn(async () => ({
    ...credentials,
    accountId: "a field that the AWS SDK adds",
    sessionToken: `t${++count}`,
    expiration: new Date(Date.now() + lifeMs),
  }))
}

it("asks the hook once for many requests, again near the expiration, and keeps a good key if that fails", async () => {
  vi.useFakeTimers({ toFake: ["Date"] })
  const passMinutes = (count) => vi.setSystemTime(Date.now() + count * 60_000)
  const { options, requests } = await scripted(object("x"))
  const hook = hookOf(3_600_000)
  const store = await open({ ...options, credentials: hook })
  expect(hook).not.toHaveBeenCalled()
  await Promise.all([store.get("a"), store.get("b")])
  for (const minutes of [50, 6]) {
    passMinutes(minutes)
    await store.get("a")
  }
  hook.mockRejectedValue(new Error("the-secret"))
  passMinutes(58)
  await store.get("a")
  expect(tokensIn(requests)).toEqual(["t1", "t1", "t1", "t2", "t2"])
  passMinutes(3)
  await expect(store.get("a")).rejects.toThrow(/: the credentials hook failed\.$/)
})

it("asks the hook again after an expired token, once for each call", async () => {
  const { options, requests } = await scripted(error(400, "ExpiredToken"), object("x"), error(400, "ExpiredToken"))
  const store = await open({ ...options, credentials: hookOf(3_600_000) })
  expect(await store.get("a")).toBe("x")
  await expect(store.get("a")).rejects.toThrow("expired")
  expect(tokensIn(requests)).toEqual(["t1", "t2", "t2", "t3"])
})

it("signs a write's MD5, which a bucket with Object Lock asks for", async () => {
  const { options, requests } = await scripted(object(""))
  await (await open(options)).put("a", "abc")
  expect(requests[0].headers).toMatchObject({
    "content-md5": "kAFQmDzST7DWlj99KOF/cg==",
    authorization: expect.stringContaining("SignedHeaders=content-md5;"),
  })
})

it("says that versions may be left when it may not list them", async () => {
  const marker = (response) => response.writeHead(204, { "x-amz-delete-marker": "true" }).end()
  const store = await open((await scripted(marker, error(403, "AccessDenied"))).options)
  await store.remove("a")
  expect(await store.remains("a")).toContain("may keep its earlier versions")
})
