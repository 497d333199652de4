import * as NodeSdk from "@effect/opentelemetry/NodeSdk"
import * as Core from "@get-installer/core"
import * as Git from "@get-installer/git"
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http"
import { BatchSpanProcessor } from "@opentelemetry/sdk-trace-base"
import { Effect, Layer } from "effect"

const [style, repositoryUrl, url = "http://127.0.0.1:4318/v1/traces"] = process.argv.slice(2)
const mapping = { publicPath: "install.sh", repositoryUrl, sync: false }

const tracing = NodeSdk.layer(() => ({
  resource: { serviceName: "installers" },
  spanProcessor: new BatchSpanProcessor(new OTLPTraceExporter({ url })),
}))

const withPromises = async () => {
  const adapters = { catalog: Core.memoryCatalog(), store: Core.memoryStore(), git: Git.gitSource() }
  const installer = await Core.createInstaller({ ...adapters, tracing })
  try {
    await installer.add(mapping)
    return await installer.sync("install.sh")
  } finally {
    // This sends the spans that are still waiting.
    await installer.close()
  }
}

const withEffect = () =>
  Effect.gen(function* () {
    const installer = yield* Core.Installer
    yield* installer.add(mapping)
    return yield* installer.sync("install.sh")
  }).pipe(
    Effect.provide(Layer.provide(Core.layer(), [Core.Memory.catalog, Core.Memory.store, Git.layer()])),
    Effect.provide(tracing),
    Effect.runPromise,
  )

const run = new Map([
  ["promises", withPromises],
  ["effect", withEffect],
]).get(style)
if (run === undefined || repositoryUrl === undefined) {
  console.error("Usage: node sync.mjs promises|effect REPOSITORY [COLLECTOR_URL]")
  process.exit(2)
}
const { outcome, cause } = await run()
console.log(cause ?? outcome)
