import { startGitHost } from "../../test/support/git-host.js"
import { createRepository, gitEnvironment } from "../../test/support/repository.js"
import { makePost } from "../harness/api.js"
import { filler } from "../harness/filler.js"
import { installer } from "../harness/installer.js"
import { firstResponse, freePort } from "../harness/load.js"
import { type Group, interleave, type Measure, timed } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const file = "scripts/install.sh"

/** The time and the bytes, in both directions, of a first sync in a running server, from a host with v2 and filters. */
export const firstSync: Group = {
  name: "first-sync",
  needs: ["git"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const post = await makePost(sandbox)
    const port = await freePort()
    const server = `http://127.0.0.1:${port}`
    await firstResponse(`${server}/healthz`, sandbox.run(cli(sandbox, "serve", "--port", String(port))))
    const host = await startGitHost({ root: sandbox.path("hosted") })
    const git = (...args: Array<string>) => sandbox.run({ argv: ["git", ...args], env: gitEnvironment })
    let made = 0
    let lastPath = ""

    const measure = async (count: number): Promise<Array<Measure>> => {
      const repository = createRepository(sandbox.path(`hosted/${count}`))
      repository.commit({ ...filler(count - 1), [file]: script })
      repository.git("repack", "-adq")
      const repositoryUrl = `${host.url}/${count}.git`
      const sync = async (): Promise<string> => {
        const publicPath = `tool-${++made}/install.sh`
        lastPath = publicPath
        await post(server, "/mappings", { publicPath, repositoryUrl, gitRef: "main", repositoryFilePath: file })
        return (await fetch(`${server}/${publicPath}`)).text()
      }
      const clone = async (): Promise<string> => {
        const folder = `clone-${++made}`
        // A checkout would fetch every other file too, and make Git easy to beat.
        await git("clone", "--depth", "1", "--filter=blob:none", "--no-checkout", repositoryUrl, folder)
        return git("-C", folder, "cat-file", "blob", `HEAD:${file}`)
      }
      const bytes = new Map<unknown, number>()
      const times = await interleave([sync, clone], quick ? 1 : 9, (contender) =>
        timed(async () => {
          host.reset()
          if ((await contender()) !== script) throw new Error(`${contender.name} gave other bytes.`)
          bytes.set(contender, host.bytes())
        }),
      )
      repository.commit({ [file]: `${script}# More\n` })
      host.reset()
      await post(server, `/mappings/-/sync?path=${lastPath}`)
      const later: Measure = {
        name: `A later sync, ${count.toLocaleString("en-US")} files`,
        beside: "32 KB",
        unit: "bytes",
        ours: [host.bytes()],
        theirs: [32_000],
        target: { is: "<", ratio: 1 },
      }
      const row = {
        name: `First sync, ${count.toLocaleString("en-US")} files`,
        beside: "git partial clone and cat-file",
        target: { is: "<=", ratio: 1 },
      } as const
      return [
        { ...row, unit: "ms", ours: times(sync), theirs: times(clone) },
        { ...row, unit: "bytes", ours: [bytes.get(sync) ?? Number.NaN], theirs: [bytes.get(clone) ?? Number.NaN] },
        later,
      ]
    }
    try {
      return await measure(30_000)
    } finally {
      await host.close()
    }
  },
}
