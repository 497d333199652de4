import { storeContract } from "@get-installer/core/testing"
import { layer } from "@get-installer/storage-s3"
import { expect, it } from "vitest"
import { eventually } from "../../../test/support/program.js"
import { itOnRealS3, newBucket } from "../../../test/support/s3.js"
import { open } from "./harness.js"

for (const { name, run } of storeContract(async () => layer((await newBucket({ prefix: "team/live" })).options))) {
  if (name.includes("during a write")) itOnRealS3("atomic writes", name, run)
  else it(name, run)
}

itOnRealS3("signature checks", "keeps and lists keys with odd characters, under an odd prefix", async () => {
  const store = await open((await newBucket({ prefix: "a b+c/ü" })).options)
  const keys = ["a b", "a+b", "%41", "a?b#c", "<&>\"'", "(!*)~", "é/日本😀", "007", " a ", "a\\b", "a=b;c", "a\nb"]
  for (const key of keys) await store.put(key, key)
  expect(await store.list()).toEqual(keys.toSorted())
  expect(await store.list("a+")).toEqual(["a+b"])
  for (const key of keys) expect(await store.get(key)).toBe(key)
  for (const key of keys) await store.remove(key)
  expect(await store.list()).toEqual([])
})

itOnRealS3("signature checks", "names a wrong secret and an unknown key", async () => {
  const { options } = await newBucket()
  const read = async (change) =>
    (await open({ ...options, credentials: { ...options.credentials, ...change } })).get("a")
  await expect(read({ secretAccessKey: "wrong" })).rejects.toThrow("the secret access key is wrong")
  await expect(read({ accessKeyId: "nobody" })).rejects.toThrow("the access key id is not known")
})

it("takes a missing bucket for a failure, not for a missing object", async () => {
  const store = await open({ ...(await newBucket()).options, bucket: "never-made" })
  for (const call of [() => store.get("a"), () => store.put("a", "x"), () => store.remove("a"), () => store.list()]) {
    await expect(call()).rejects.toThrow('the bucket "never-made" does not exist')
  }
})

it("keeps to its prefix, and refuses a key that would leave it", async () => {
  const { options } = await newBucket()
  const [one, longer] = [await open({ ...options, prefix: "/one/" }), await open({ ...options, prefix: "one-more" })]
  await one.put("a", "1")
  await longer.put("b", "2")
  expect(await one.list()).toEqual(["a"])
  expect(await (await open(options)).list()).toEqual(["one-more/b", "one/a"])
  for (const key of ["../one-more/b", "a/./b", "/a", "a//b", "", "\ud800"]) {
    await expect(one.get(key)).rejects.toThrow("is not a key")
  }
})

it("names the bucket in the path when the endpoint is a host name", async () => {
  const { options, name, relay } = await newBucket()
  const store = await open({ ...options, endpoint: options.endpoint.replace("127.0.0.1", "localhost") })
  await store.put("a", "1")
  expect(await store.get("a")).toBe("1")
  expect(relay.requests()).toEqual([`PUT /${name}/a`, `GET /${name}/a`])
})

it("connects on first use, and closes its connections with its scope", async () => {
  const { options, relay } = await newBucket()
  const store = await open(options)
  expect(relay.connections()).toBe(0)
  relay.silence()
  const patient = await open({ ...options, readTimeoutMs: 600_000, retries: 0 })
  const waiting = patient.get("a").catch(({ code }) => code)
  await eventually(() => expect(relay.connections()).toBe(1))
  await Promise.all([store.close(), patient.close()])
  expect(await waiting).toBe("store_failed")
  await eventually(() => expect(relay.connections()).toBe(0))
})
