import { createRepository } from "../../test/support/repository.js"
import { mountedListener } from "../contenders/mounted.js"
import { installer } from "../harness/installer.js"
import { makeLoadRig } from "../harness/load.js"
import { type Group, interleave } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const path = "tool/install.sh"
const prefixed = `get/${path}`

/** What mounting costs: requests per second in someone else's `node:http` server, beside our own. */
export const mounted: Group = {
  name: "mounted",
  needs: ["git", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const folder = sandbox.path("repository")
    createRepository(folder).commit({ [path]: script })
    // `serve` has no prefix, so it gets a mapping of its own at the same address.
    for (const publicPath of [path, prefixed]) {
      await sandbox.run(cli(sandbox, "add", publicPath, folder, "--ref", "main", "--file", path))
    }

    const rig = await makeLoadRig(sandbox, prefixed, Buffer.from(script))
    const ours = await rig.start("mounted", (port) => mountedListener(sandbox, port, "/get"))
    const served = await rig.start("get-installer serve", (port) => cli(sandbox, "serve", "--port", String(port)))

    const rates = await interleave([ours, served], quick ? 1 : 9, (server) =>
      rig.requestsPerSecond(server, quick ? 1 : 2),
    )
    return [
      {
        name: "Serving 23 KB, mounted in node:http",
        beside: served.name,
        unit: "requests/s",
        ours: rates(ours),
        theirs: rates(served),
        target: { is: ">=", ratio: 0.9 },
      },
    ]
  },
}
