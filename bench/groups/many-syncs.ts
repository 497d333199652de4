import { rmSync, writeFileSync } from "node:fs"
import { startGitHost } from "../../test/support/git-host.js"
import { makePost } from "../harness/api.js"
import { addHistory } from "../harness/history.js"
import { installer, variant } from "../harness/installer.js"
import { firstResponse, freePort } from "../harness/load.js"
import { type Group, interleave, type Measure, timed } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command, Sandbox } from "../harness/sandbox.js"

const upTo = (count: number): Array<number> => Array.from({ length: count }, (_, index) => index)

/** The CPU time of a command and its children, as the shell counts it. */
const cpuMs = async (sandbox: Sandbox, { argv, ...rest }: Command): Promise<number> => {
  const printed = await sandbox.run({ ...rest, argv: ["bash", "-ec", '"$@" >/dev/null; times', "bash", ...argv] })
  const [, , ...children] = printed.matchAll(/(\d+)m([\d.]+)s/g)
  return children.reduce((sum, [, minutes, seconds]) => sum + 60_000 * Number(minutes) + 1000 * Number(seconds), 0)
}

const manyTags = async (sandbox: Sandbox, hostUrl: string, rounds: number): Promise<Measure> => {
  const post = await makePost(sandbox)
  const server = `http://127.0.0.1:${await freePort()}`
  await firstResponse(`${server}/healthz`, sandbox.run(cli(sandbox, "serve", "--port", new URL(server).port)))
  const script = installer(200_000)
  let made = 0
  const times = await interleave([101, 1], rounds, (count) => {
    const name = `tags-${++made}`
    const first = { "install.sh": variant(script, name) }
    const steps = upTo(count).map((minor) => ({
      files: { ...(minor === 0 && first), VERSION: `${minor}` },
      tags: [`v1.${minor}.0`],
    }))
    addHistory(sandbox.path(`hosted/${name}`), steps)
    const mapping = { publicPath: `${name}/install.sh`, repositoryUrl: `${hostUrl}/${name}`, gitRef: "semver:*" }
    return timed(() => post(server, "/mappings", mapping))
  })
  const name = "First sync of one 200 KB script under 101 tags"
  return { name, beside: "one tag", unit: "ms", ours: times(101), theirs: times(1), target: { is: "<=", ratio: 1.5 } }
}

const manyMappings = async (sandbox: Sandbox, hostUrl: string, rounds: number): Promise<Array<Measure>> => {
  const script = installer(20_000)
  const files = Object.fromEntries(upTo(1000).map((index) => [`${index}.sh`, variant(script, index)]))
  const repository = sandbox.path("hosted/many")
  addHistory(repository, [{ files }])
  const mappings = Object.keys(files).map((publicPath) => ({ publicPath, repositoryUrl: `${hostUrl}/many` }))
  writeFileSync(sandbox.path("many.json"), JSON.stringify({ mappings }))
  const data = sandbox.path("many")
  const command = (...args: Array<string>): Command => ({ ...cli(sandbox, ...args), env: { APP_DATA_DIR: data } })

  const apply = (): Promise<number> => {
    rmSync(data, { recursive: true, force: true })
    return cpuMs(sandbox, command("apply", "many.json"))
  }
  const parse = (): Promise<number> =>
    cpuMs(sandbox, {
      argv: ["bash", "-ec", 'for file in "$1"/cache/scripts/*; do bash -n "$file"; done', "bash", data],
    })
  const cpu = await interleave([apply, parse], rounds, (contender) => contender())

  let commits = 0
  const times = await interleave([true, false], rounds, (hasCommit) => {
    if (hasCommit) addHistory(repository, [{ files: { README: `${++commits}` } }])
    return timed(() => sandbox.run(command("sync", "--all")))
  })
  return [
    {
      name: "First `apply` of 1,000 different 20 KB scripts",
      beside: "`bash -n` on each",
      unit: "ms of CPU",
      ours: cpu(apply),
      theirs: cpu(parse),
      target: { is: "<=", ratio: 0 },
    },
    {
      name: "`sync --all` of those after a commit that changed none",
      beside: "no commit",
      unit: "ms",
      ours: times(true),
      theirs: times(false),
      target: { is: "<=", ratio: 1.3 },
    },
  ]
}

/** How the cost of a sync grows with tags and with mappings. */
export const manySyncs: Group = {
  name: "many-syncs",
  needs: ["bash", "git"],
  run: async (sandbox, { quick }) => {
    const host = await startGitHost({ root: sandbox.path("hosted") })
    try {
      return [
        await manyTags(sandbox, host.url, quick ? 1 : 15),
        ...(await manyMappings(sandbox, host.url, quick ? 1 : 5)),
      ]
    } finally {
      await host.close()
    }
  },
}
