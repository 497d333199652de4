import { Access } from "@get-installer/core/host"
import { Effect, Redacted } from "effect"
import { repositoryUrl, script, startCore } from "../memory-core.js"
import { makeClient } from "./client.js"

export { repositoryUrl, script }
export const password = "correct horse"

/** Core on the memory adapters, and a server over it. `holdGit()` keeps syncs waiting until its result is called. */
export const startSite = async (options = {}, services = {}) => {
  const repository = { branches: { main: { "install.sh": script("one") } }, tags: {} }
  const gate = Effect.unsafeMakeLatch(true)
  const remotes = []
  const core = await startCore(
    repository,
    (remote) => {
      remotes.push(remote)
      return gate.await
    },
    services,
  )
  const { run, scoped, call } = core
  const startServer = (changes = {}) => core.startServer({ ...options, ...changes })
  const server = await startServer()

  const signIn = async (username, client = makeClient(server.url)) => {
    await client.submit("/admin/login", { username, password })
    return client
  }
  return {
    ...server,
    ...repository,
    remotes,
    run,
    scoped,
    call,
    signIn,
    startServer,
    add: (more = {}) => call("add", { publicPath: "tool/install.sh", repositoryUrl, ...more }),
    setUpKey: async () => Redacted.value(await run(Effect.flatMap(Access, (access) => access.offerSetUp))),
    /** Makes an account that is named after its role, and signs it in. */
    member: async (role = "admin") => {
      await call("createAccount", { username: role, password, role })
      return signIn(role)
    },
    holdGit: () => {
      gate.unsafeClose()
      return () => run(gate.open)
    },
    /** Every row of every table that has ever had one. */
    dump: async () => JSON.stringify(await core.readTables()),
  }
}
