import { afterAll } from "vitest"
import { hasPostgres, startPostgres } from "./postgres-server.js"
import { describeWith } from "./requires.js"
import { startRelay } from "./s3-relay.js"

let starting
const relays = []
afterAll(async () => {
  await Promise.all(relays.splice(0).map((relay) => relay.close()))
  await (await starting)?.close()
})

/** A suite that needs PostgreSQL, and any other `programs`. Without them it is skipped by name, or fails under CI=true. */
export const describeWithPostgres = (name, body, programs = []) =>
  describeWith(hasPostgres ? programs : ["PostgreSQL", ...programs], name, body)

/**
 * An empty database at `url`, behind a `relay` of its own that a test can `cut`, `silence`, `freeze` and `restore`.
 * `directUrl` goes round the relay, `query` runs SQL there, and `cluster` is the test file's server, to `stop` and `start`.
 */
export const newDatabase = async () => {
  starting ??= startPostgres()
  const cluster = await starting
  const directUrl = await cluster.createDatabase()
  const relay = await startRelay(directUrl)
  relays.push(relay)
  const url = new URL(directUrl)
  url.port = new URL(relay.url).port
  return { url: url.href, directUrl, relay, cluster, query: (text) => cluster.query(text, url.pathname.slice(1)) }
}
