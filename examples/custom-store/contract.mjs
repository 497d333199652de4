import { mkdtemp, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { after, test } from "node:test"
import { fileURLToPath } from "node:url"
import { storeContract } from "@get-installer/core/testing"
import { gzipStore } from "./store.mjs"

const root = await mkdtemp(join(tmpdir(), "custom-store-"))
after(() => rm(root, { recursive: true }))

const fresh = async () => gzipStore(await mkdtemp(join(root, "store-")))
const broken = () => gzipStore(fileURLToPath(import.meta.url))

for (const { name, run } of storeContract(fresh, { broken })) test(name, run)
