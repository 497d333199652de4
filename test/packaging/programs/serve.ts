// Publishes a repository's installer, and serves it until stdin ends.
import { once } from "node:events"
import { createServer } from "node:http"
import { sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { nodeListener } from "@get-installer/http-server"
import { fsStore } from "@get-installer/storage-fs"

await using installer = await createInstaller({
  catalog: sqliteCatalog({ file: "sdk/app.db" }),
  store: fsStore({ directory: "sdk/cache" }),
  git: gitSource(),
})
await installer.add({ publicPath: "tool/install.sh", repositoryUrl: process.argv[2] })

// @ts-expect-error This would pass if the types had decayed to `any`.
;(await installer.show("tool/install.sh")).publicPath satisfies number

await using server = createServer(await nodeListener(installer)).listen(0, "127.0.0.1")
await once(server, "listening")
const address = server.address()
if (typeof address === "object") console.log(`Serving at http://127.0.0.1:${address?.port}`)
await once(process.stdin.resume(), "end")
