import { deliver, forms } from "../../test/support/deliveries.js"
import { startGitHost } from "../../test/support/git-host.js"
import { createRepository } from "../../test/support/repository.js"
import { firstResponse, firstServed, freePort } from "../harness/load.js"
import type { Group } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const path = "install.sh"
const script = (round: number): string => `#!/bin/sh\necho ${round}\n`

/** From the start of `git push`, through a signed delivery and a fetch over HTTP, to the new bytes at the URL. */
export const pushToLive: Group = {
  name: "push-to-live",
  needs: ["git"],
  run: async (sandbox, { quick }) => {
    const hosted = createRepository(sandbox.path("host/tool"))
    hosted.git("config", "receive.denyCurrentBranch", "ignore")
    const clone = createRepository(sandbox.path("clone"))
    clone.commit({ [path]: script(0) })
    clone.git("push", hosted.directory, "main")
    const host = await startGitHost({ root: sandbox.path("host") })
    try {
      await sandbox.run(cli(sandbox, "add", path, `${host.url}/tool`))
      const webhook = JSON.parse(await sandbox.run(cli(sandbox, "webhook", path, "--json")))
      const port = await freePort()
      const url = `http://127.0.0.1:${port}`
      await firstResponse(`${url}/healthz`, sandbox.run(cli(sandbox, "serve", "--port", String(port))))

      const delays: Array<number> = []
      for (let round = 1; round <= (quick ? 3 : 21); round++) {
        clone.commit({ [path]: script(round) })
        const began = performance.now()
        clone.git("push", hosted.directory, "main")
        const status = await deliver(url + webhook.path, forms.github(webhook.secret))
        if (status !== 202) throw new Error(`The delivery got the status ${status}.`)
        const served = await firstServed(`${url}/${path}`, script(round))
        // The first round warms up.
        if (round > 1) delays.push(served - began)
      }
      return [
        {
          name: "From git push to the new script, by webhook",
          beside: "one second",
          unit: "ms",
          ours: delays,
          theirs: delays.map(() => 1000),
          target: { is: "<", ratio: 1 },
        },
      ]
    } finally {
      await host.close()
    }
  },
}
