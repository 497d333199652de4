import { startPostgres } from "../../test/support/postgres-server.js"
import { createRepository } from "../../test/support/repository.js"
import { firstResponse, firstServed, freePort } from "../harness/load.js"
import type { Group } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command } from "../harness/sandbox.js"

const path = "install.sh"
const script = (round: number): string => `#!/bin/sh\necho ${round}\n`

/** How long after asking one replica to sync another serves the new version. The sync itself is counted in. */
export const replicas: Group = {
  name: "replicas",
  needs: ["git"],
  run: async (sandbox, { quick }) => {
    const postgres = await startPostgres()
    try {
      const DATABASE_URL = await postgres.createDatabase()
      const command = (...args: ReadonlyArray<string>): Command => {
        const { argv, env } = cli(sandbox, ...args)
        return { argv, env: { ...env, DATABASE_URL } }
      }
      const folder = sandbox.path("repository")
      const repository = createRepository(folder)
      repository.commit({ [path]: script(0) })
      await sandbox.run(command("add", path, folder, "--ref", "main"))
      const { token } = JSON.parse(await sandbox.run(command("token", "create", "bench", "--role", "admin", "--json")))
      const serve = async (): Promise<string> => {
        const port = await freePort()
        const url = `http://127.0.0.1:${port}`
        await firstResponse(`${url}/healthz`, sandbox.run(command("serve", "--port", String(port))))
        return url
      }
      const [publisher, other] = [await serve(), await serve()]

      const delays: Array<number> = []
      for (let round = 1; round <= (quick ? 2 : 21); round++) {
        repository.commit({ [path]: script(round) })
        const began = performance.now()
        const request = { method: "POST", headers: { authorization: `Bearer ${token}` } }
        const [, served] = await Promise.all([
          fetch(`${publisher}/api/v1/mappings/1/sync`, request).then((response) => response.text()),
          firstServed(`${other}/${path}`, script(round)),
        ])
        // The first round warms up.
        if (round > 1) delays.push(served - began)
      }
      return [
        {
          name: "From a sync's start to its script on another replica",
          beside: "one second",
          unit: "ms",
          ours: delays,
          theirs: delays.map(() => 1000),
          target: { is: "<", ratio: 1 },
        },
      ]
    } finally {
      await postgres.close()
    }
  },
}
