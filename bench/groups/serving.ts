import { join } from "node:path"
import { createRepository } from "../../test/support/repository.js"
import { nginx } from "../contenders/nginx.js"
import { plainHttp } from "../contenders/plain-http.js"
import { installer } from "../harness/installer.js"
import { makeLoadRig, type Server } from "../harness/load.js"
import { type Group, interleave, type Measure } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const path = "tool/install.sh"

/** Requests per second for one script, on one core, over connections that stay open. */
export const serving: Group = {
  name: "serving",
  needs: ["git", "nginx", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const folder = sandbox.path("repository")
    createRepository(folder).commit({ [path]: script })
    await sandbox.run(cli(sandbox, "add", path, folder, "--ref", "main", "--file", path))

    const rig = await makeLoadRig(sandbox, path, Buffer.from(script))
    const ours = await rig.start("get-installer", (port) => cli(sandbox, "serve", "--port", String(port)))
    const plain = await rig.start("plain node:http", (port) => plainHttp(port, join(folder, path), ours))
    const staticFile = await rig.start("nginx", (port) => nginx(sandbox, port, folder))

    const { live } = JSON.parse(await sandbox.run(cli(sandbox, "show", path, "--json")))
    const pinned = {
      ...ours,
      name: "a pinned URL",
      url: ours.url.replace("/install", `/@${live.commit.slice(0, 7)}/install`),
    }

    const rates = await interleave([ours, pinned, plain, staticFile], quick ? 1 : 9, (server) =>
      rig.requestsPerSecond(server, quick ? 1 : 2),
    )
    const beside = (other: Server, ratio: number): Measure => ({
      name: "Serving 23 KB, one core, keep-alive",
      beside: other.name,
      unit: "requests/s",
      ours: rates(ours),
      theirs: rates(other),
      target: { is: ">=", ratio },
    })
    return [
      beside(plain, 0.9),
      beside(staticFile, 0.55),
      { ...beside(ours, 0.95), name: "The same at a pinned URL", beside: "the plain URL", ours: rates(pinned) },
    ]
  },
}
