// Serves everything from one bundle until stdin ends. It has no top-level await, which CommonJS lacks.
import { once } from "node:events"
import { createServer } from "node:http"
import { sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { nodeListener } from "@get-installer/http-server"
import { fsStore } from "@get-installer/storage-fs"

const main = async (repositoryUrl: string, password: string): Promise<void> => {
  await using installer = await createInstaller({
    catalog: sqliteCatalog({ file: "data/app.db" }),
    store: fsStore({ directory: "data/cache" }),
    git: gitSource(),
    secret: "a secret that is long enough for this",
  })
  await installer.add({ publicPath: "tool/install.sh", repositoryUrl })
  await installer.createAccount({ username: "ada", password })
  console.log(`Token ${(await installer.createToken({ name: "test", role: "admin" })).token}`)

  const listener = await nodeListener(installer, { admin: true, api: true, hooks: true })
  await using server = createServer(listener).listen(0, "127.0.0.1")
  await once(server, "listening")
  const address = server.address()
  if (typeof address === "object") console.log(`Serving at http://127.0.0.1:${address?.port}`)
  await once(process.stdin.resume(), "end")
}

void main(process.argv[2], process.argv[3])
