// JavaScript, so that it runs on bare Node as the built CLI does, with no loader.
import { createServer } from "node:http"
import { join } from "node:path"
import { sqliteCatalog } from "../../packages/catalog-sql/dist/index.js"
import { createInstaller } from "../../packages/core/dist/index.js"
import { gitSource } from "../../packages/git/dist/index.js"
import { nodeListener } from "../../packages/http-server/dist/index.js"
import { fsStore } from "../../packages/storage-fs/dist/index.js"

const [port, data = "", prefix] = process.argv.slice(2)
const installer = await createInstaller({
  catalog: sqliteCatalog({ file: join(data, "app.db") }),
  store: fsStore({ directory: join(data, "cache") }),
  git: gitSource(),
})
const scripts = await nodeListener(installer, { prefix })

createServer((request, response) => {
  scripts(request, response, () => response.writeHead(404).end())
}).listen(Number(port), "127.0.0.1")
