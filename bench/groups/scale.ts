import { createRepository } from "../../test/support/repository.js"
import { makePost } from "../harness/api.js"
import { installer, variant } from "../harness/installer.js"
import { firstResponse, freePort, makeLoadRig, residentBytes } from "../harness/load.js"
import { type Group, interleave, type Measure, timed } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command } from "../harness/sandbox.js"
import { seed, seededPath } from "../harness/seed.js"
import { signIn } from "../harness/sign-in.js"

const account = { username: "bench", password: "a long password" }
const loadsPerRound = 20

/** How serving, start-up, a publish, the dashboard and memory grow with the catalog. */
export const scale: Group = {
  name: "scale",
  needs: ["git", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const rig = await makeLoadRig(sandbox, seededPath(0), Buffer.from(variant(script, 0)))
    const repository = createRepository(sandbox.path("repository"))
    repository.commit({ "install.sh": script })
    let pushes = 0

    const install = async (count: number) => {
      const env = { APP_DATA_DIR: sandbox.path(`data-${count}`) }
      const command = (...args: Array<string>): Command => ({ ...cli(sandbox, ...args), env })
      await seed(env.APP_DATA_DIR, count, script)
      await sandbox.run(command("admin", "create", account.username, account.password))
      await sandbox.run(command("add", "zz/install.sh", repository.directory, "--no-check"))
      const post = await makePost(sandbox, env)
      const started = await rig.start(`${count}`, (port) => command("serve", "--port", String(port)))
      const { origin } = new URL(started.url)
      const cookie = await signIn(origin, account)
      // The round of warm-up is too short to bring every script into memory.
      for (let index = 0; index < (quick ? 1 : count); index++) {
        await (await fetch(`${origin}/${seededPath(index)}`)).arrayBuffer()
      }
      return {
        server: { ...started, paths: { pattern: `/${seededPath(0).replace("0", "%d")}`, count, status: 200 } },
        startUp: async (): Promise<number> => {
          const port = await freePort()
          let stop = (): unknown => undefined
          const onSpawn = (pid: number): void => {
            stop = () => process.kill(pid)
          }
          const exited = sandbox.run({ ...command("serve", "--port", String(port)), onSpawn })
          const time = await timed(() => firstResponse(`http://127.0.0.1:${port}/${seededPath(0)}`, exited))
          stop()
          await exited
          return time
        },
        publish: (): Promise<number> => {
          repository.commit({ "install.sh": `${script}# ${++pushes}\n` })
          return timed(() => post(origin, "/mappings/zz%2Finstall.sh/sync"))
        },
        dashboard: (): Promise<number> =>
          timed(async () => {
            for (let load = 0; load < loadsPerRound; load++) {
              const page = await (await fetch(`${origin}/admin`, { headers: { cookie }, redirect: "manual" })).text()
              if (!page.includes(seededPath(0))) throw new Error("The dashboard does not list the first mapping.")
            }
          }),
      }
    }
    const [one, hundred, thousand, most] = [
      await install(1),
      await install(100),
      await install(1000),
      await install(10_000),
    ]
    type Installed = typeof one

    const compare = async (
      name: string,
      unit: string,
      base: Installed,
      sample: (installed: Installed) => Promise<number>,
      targets: ReadonlyArray<readonly [Installed, Measure["target"]]>,
    ): Promise<Array<Measure>> => {
      const figures = await interleave([base, ...targets.map(([installed]) => installed)], quick ? 1 : 7, sample)
      const mappings = ({ server }: Installed): string =>
        `${server.paths.count.toLocaleString("en-US")} mapping${server.paths.count > 1 ? "s" : ""}`
      return targets.map(([installed, target]) => ({
        ...{ name: `${name}, ${mappings(installed)}`, beside: mappings(base), unit, target },
        ours: figures(installed),
        theirs: figures(base),
      }))
    }
    const nearly = { is: ">=", ratio: 0.9 } as const
    return [
      ...(await compare(
        "Serving them all in turn",
        "requests/s",
        one,
        ({ server }) => rig.requestsPerSecond(server, 1),
        [
          [thousand, nearly],
          // Their 230 MB outgrow the memory cache, so each request reads the store.
          [most, { is: ">=", ratio: 0 }],
        ],
      )),
      // Every route is loaded at the start, so that may grow with the catalog, and no faster.
      ...(await compare("Start-up", "ms", thousand, ({ startUp }) => startUp(), [[most, { is: "<=", ratio: 10 }]])),
      ...(await compare("One publish", "ms", one, ({ publish }) => publish(), [[most, { is: "<=", ratio: 1.5 }]])),
      ...(await compare(`${loadsPerRound} dashboards`, "ms", hundred, ({ dashboard }) => dashboard(), [
        [most, { is: "<=", ratio: 2 }],
      ])),
      {
        name: "Memory after all of that, 10,000 mappings",
        beside: "300 MB",
        unit: "MB",
        ours: [residentBytes(most.server) / 1e6],
        theirs: [300],
        target: { is: "<", ratio: 1 },
      },
    ]
  },
}
