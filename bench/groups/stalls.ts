import { existsSync, readFileSync, rmSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { startGitHost } from "../../test/support/git-host.js"
import { makePost } from "../harness/api.js"
import { addHistory } from "../harness/history.js"
import { installer, variant } from "../harness/installer.js"
import { firstResponse, freePort } from "../harness/load.js"
import { type Group, interleave } from "../harness/measure.js"
import { cli } from "../harness/product.js"

const meter = new URL("../harness/stall-meter.mjs", import.meta.url).href
const upTo = (count: number): Array<number> => Array.from({ length: count }, (_, index) => index)

/** The longest time for which admin work keeps a running server from answering, in its main thread's CPU time. */
export const stalls: Group = {
  name: "stalls",
  needs: ["git"],
  run: async (sandbox, { quick }) => {
    const small = installer(2048)
    const tools = upTo(10).map((tool) => `tool-${tool}.sh`)
    addHistory(
      sandbox.path("hosted/releases"),
      upTo(101).map((minor) => ({
        files: Object.fromEntries(tools.map((tool) => [tool, variant(small, `${tool} ${minor}`)])),
        tags: [`v1.${minor}.0`],
      })),
    )
    const tags = upTo(20_000).map((index) => `v${Math.floor(index / 100)}.${index % 100}.0`)
    addHistory(sandbox.path("hosted/tags"), [{ files: { "install.sh": small }, tags }])
    addHistory(sandbox.path("hosted/large"), [{ files: { "install.sh": installer(10_000_000) } }])

    const host = await startGitHost({ root: sandbox.path("hosted") })
    const post = await makePost(sandbox)
    const server = `http://127.0.0.1:${await freePort()}`
    const serve = cli(sandbox, "serve", "--port", new URL(server).port)
    const report = sandbox.path("stall")
    let pid = 0
    const onSpawn = (id: number): void => {
      pid = id
    }
    const env = { ...serve.env, NODE_OPTIONS: `--import ${meter}`, STALL_FILE: report }
    await firstResponse(`${server}/healthz`, sandbox.run({ ...serve, env, onSpawn }))
    const longestStall = async (): Promise<number> => {
      rmSync(report, { force: true })
      process.kill(pid, "SIGUSR2")
      while (!existsSync(report)) await sleep(5)
      return Number(readFileSync(report, "utf8"))
    }

    let round = 0
    const apply = (repository: string, files: ReadonlyArray<string>, gitRef: string, dryRun = false) => {
      const folder = `round-${++round}`
      const entry = (file: string): string =>
        `  - publicPath: ${folder}/${file}\n    repositoryUrl: ${host.url}/${repository}\n    gitRef: "${gitRef}"\n`
      return post(server, "/apply", { file: `mappings:\n${files.map(entry).join("")}`, dryRun })
    }
    const entries = upTo(1000).map((index) => `${index}.sh`)
    const cases = [
      { name: "first sync of 10 mappings over 101 tags", work: () => apply("releases", tools, "semver:*") },
      { name: "dry-run apply of 1,000 entries", work: () => apply("releases", entries, "main", true) },
      { name: "idle sync over 20,000 tags", work: () => post(server, "/mappings/-/sync?path=round-1/install.sh") },
      { name: "sync of a 10 MB script", work: () => apply("large", ["install.sh"], "main") },
    ]
    try {
      await apply("tags", ["install.sh"], "semver:*")
      const figures = await interleave(cases, quick ? 1 : 5, async ({ work }) => {
        await longestStall()
        await work()
        return longestStall()
      })
      return cases.map((one) => ({
        name: `Longest stall: ${one.name}`,
        beside: "50 ms",
        unit: "ms",
        ours: figures(one),
        theirs: figures(one).map(() => 50),
        target: { is: "<", ratio: 1 },
      }))
    } finally {
      await host.close()
    }
  },
}
