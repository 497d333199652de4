import { createServer } from "node:http"
import { HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Sqlite from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import * as Git from "@get-installer/git"
import { makeHttpApp } from "@get-installer/http-server"
import * as Fs from "@get-installer/storage-fs"
import { Console, Effect, Layer } from "effect"

const [repositoryUrl, port = "3000", data = "data"] = process.argv.slice(2)

const program = Effect.gen(function* () {
  const installer = yield* Core.Installer
  // The mapping is kept in the data folder, so only the first start adds it.
  const syncs =
    (yield* installer.list()).items.length === 0
      ? [(yield* installer.add({ publicPath: "install.sh", repositoryUrl })).sync]
      : yield* installer.syncAll()
  for (const sync of syncs) if (sync?.outcome === "failed") yield* Console.error(sync.cause)

  const router = HttpRouter.empty.pipe(
    HttpRouter.get("/", HttpServerResponse.text("The rest of your site.\n")),
    HttpRouter.mountApp("/get", yield* makeHttpApp()),
  )
  // The port opens only now, so that no request comes before there is a router to answer it.
  yield* HttpServer.serveEffect(router).pipe(
    Effect.zipRight(HttpServer.addressFormattedWith((url) => Console.log(`curl -fsSL ${url}/get/install.sh | sh`))),
    Effect.zipRight(Effect.never),
    Effect.scoped,
    Effect.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: Number(port) })),
  )
})

const adapters = [Sqlite.layer({ file: `${data}/app.db` }), Fs.layer({ directory: `${data}/cache` }), Git.layer()]

program.pipe(Effect.scoped, Effect.provide(Layer.provide(Core.layer(), adapters)), NodeRuntime.runMain)
