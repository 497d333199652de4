import { fileURLToPath } from "node:url"
import { startGitHost } from "../../test/support/git-host.js"
import { createRepository } from "../../test/support/repository.js"
import { makePost } from "../harness/api.js"
import { filler } from "../harness/filler.js"
import { installer } from "../harness/installer.js"
import { firstResponse, freePort } from "../harness/load.js"
import { type Group, interleave, type Measure } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import { postSignIn } from "../harness/sign-in.js"

const prober = fileURLToPath(new URL("../harness/prober.mjs", import.meta.url))
const path = "tool/install.sh"
const signInsAtOnce = 8

/** The 99th-percentile time of a hit at a fixed rate, while the same process does heavy work. */
export const latency: Group = {
  name: "latency",
  needs: ["git"],
  run: async (sandbox, { quick }) => {
    const repository = createRepository(sandbox.path("hosted/large"))
    const large = installer().repeat(40)
    repository.commit({ ...filler(10_000), "install.sh": installer(), "large.sh": large })
    repository.git("repack", "-adq")
    await sandbox.run(cli(sandbox, "add", path, repository.directory))
    const post = await makePost(sandbox)
    // With no filter, each sync downloads and unpacks every file.
    const host = await startGitHost({ root: sandbox.path("hosted"), protocol: "v2" })
    const serve = async (): Promise<string> => {
      const port = await freePort()
      const url = `http://127.0.0.1:${port}`
      await firstResponse(`${url}/${path}`, sandbox.run(cli(sandbox, "serve", "--port", String(port))))
      return url
    }
    const [server, other] = [await serve(), await serve()]

    let turns = 0
    const syncOn = (server: string) => async (): Promise<void> => {
      const publicPath = `copy-${++turns}/large.sh`
      await post(server, "/mappings", { publicPath, repositoryUrl: `${host.url}/large`, gitRef: "main" })
      await (await fetch(`${server}/${publicPath}`, { headers: { "accept-encoding": "br" } })).arrayBuffer()
    }
    // Each from an address of its own, so that no throttle spares the server the hash.
    const guess = async (): Promise<void> => {
      const from = { "x-forwarded-for": `127.1.${(++turns >> 8) & 255}.${turns & 255}` }
      const { status } = await postSignIn(server, { username: `guess-${turns}`, password: "a wrong password" }, from)
      if (status !== 401) throw new Error(`A wrong password gave ${status}.`)
    }
    const [idle, syncing, flooded] = [[], [syncOn(server)], Array<typeof guess>(signInsAtOnce).fill(guess)]
    // What is left when the serving thread has no part in the sync: the contest for the cores.
    const beside = [syncOn(other)]

    try {
      const times = await interleave<ReadonlyArray<() => Promise<void>>>(
        [idle, syncing, beside, flooded],
        quick ? 1 : 5,
        async (work) => {
          let isOver = false
          const probing = sandbox.run({ argv: [process.execPath, prober, `${server}/${path}`, "2"] }).finally(() => {
            isOver = true
          })
          const repeat = async (step: () => Promise<void>): Promise<void> => {
            while (!isOver) await step()
          }
          const [printed] = await Promise.all([probing, ...work.map(repeat)])
          return Number(printed)
        },
      )
      const during = (what: string, work: typeof syncing, ratio: number): Measure => ({
        name: `99th-percentile latency during ${what}`,
        beside: "idle",
        unit: "µs",
        ours: times(work),
        theirs: times(idle),
        target: { is: "<=", ratio },
      })
      return [
        during("large syncs", syncing, 2),
        during("the same in another process", beside, 0),
        during("a flood of sign-ins", flooded, 3),
      ]
    } finally {
      await host.close()
    }
  },
}
