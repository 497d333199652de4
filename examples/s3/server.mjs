import { createServer } from "node:http"
import { sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { nodeListener } from "@get-installer/http-server"
import { s3Store } from "@get-installer/storage-s3"

const [bucket, repositoryUrl, port = "3000", data = "data"] = process.argv.slice(2)
const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN, AWS_REGION, AWS_ENDPOINT_URL } = process.env

const store = s3Store({
  bucket,
  prefix: "installers",
  region: AWS_REGION,
  endpoint: AWS_ENDPOINT_URL,
  // For keys that expire, give an async function that fetches one.
  credentials: {
    accessKeyId: AWS_ACCESS_KEY_ID,
    secretAccessKey: AWS_SECRET_ACCESS_KEY,
    sessionToken: AWS_SESSION_TOKEN,
  },
})
const installer = await createInstaller({ store, catalog: sqliteCatalog({ file: `${data}/app.db` }), git: gitSource() })

// A wrong key, region or bucket shows here, on the first use of the store.
installer.on("syncFailed", ({ cause }) => console.error(cause))
const { items } = await installer.list()
await (items.length === 0 ? installer.add({ publicPath: "install.sh", repositoryUrl }) : installer.syncAll())

const server = createServer(await nodeListener(installer)).listen(Number(port), "127.0.0.1", () => {
  console.log(`curl -fsSL http://127.0.0.1:${server.address().port}/install.sh | sh`)
})
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(() => installer.close()))
