import { sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { webHandler } from "@get-installer/http-server"
import { fsStore } from "@get-installer/storage-fs"
import { serve } from "@hono/node-server"
import { Hono } from "hono"

const [repositoryUrl, port = "3000", data = "data"] = process.argv.slice(2)

const installer = await createInstaller({
  catalog: sqliteCatalog({ file: `${data}/app.db` }),
  store: fsStore({ directory: `${data}/cache` }),
  git: gitSource(),
})
installer.on("syncFailed", ({ cause }) => console.error(cause))

// The mapping is kept in the data folder, so only the first start adds it.
if ((await installer.list()).items.length === 0) await installer.add({ publicPath: "install.sh", repositoryUrl })
else await installer.syncAll()

const app = new Hono()
app.use(await webHandler(installer, { prefix: "/get" }))
app.get("/", (c) => c.text("The rest of your site.\n"))

const server = serve({ fetch: app.fetch, port: Number(port), hostname: "127.0.0.1" }, (address) => {
  console.log(`curl -fsSL http://127.0.0.1:${address.port}/get/install.sh | sh`)
})

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(() => installer.close()))
