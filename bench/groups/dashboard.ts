import { installer } from "../harness/installer.js"
import { firstResponse, freePort } from "../harness/load.js"
import { type Group, interleave } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command, Sandbox } from "../harness/sandbox.js"
import { seed, seededPath } from "../harness/seed.js"
import { signIn } from "../harness/sign-in.js"

const account = { username: "bench", password: "a long password" }
const loadsPerRound = 20

/** Starts a server with so many mappings, and gives a function that loads its dashboard. */
const dashboardOf = async (sandbox: Sandbox, count: number): Promise<() => Promise<void>> => {
  const data = sandbox.path(`data-${count}`)
  const command = (...args: Array<string>): Command => ({ ...cli(sandbox, ...args), env: { APP_DATA_DIR: data } })
  await seed(data, count, installer())
  await sandbox.run(command("admin", "create", account.username, account.password))
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  await firstResponse(`${url}/healthz`, sandbox.run(command("serve", "--port", String(port))))
  const cookie = await signIn(url, account)
  return async () => {
    const page = await (await fetch(`${url}/admin`, { headers: { cookie }, redirect: "manual" })).text()
    if (!page.includes(seededPath(0))) throw new Error("The dashboard does not list the first mapping.")
  }
}

/** How the time for the dashboard grows with the catalog. */
export const dashboard: Group = {
  name: "dashboard",
  needs: [],
  run: async (sandbox, { quick }) => {
    const small = await dashboardOf(sandbox, 100)
    const large = await dashboardOf(sandbox, 10_000)
    const times = await interleave([large, small], quick ? 1 : 15, async (load) => {
      const start = performance.now()
      for (let n = 0; n < loadsPerRound; n++) await load()
      return (1000 * (performance.now() - start)) / loadsPerRound
    })
    return [
      {
        name: "Dashboard, 10,000 mappings",
        beside: "100 mappings",
        unit: "µs",
        ours: times(large),
        theirs: times(small),
        target: { is: "<=", ratio: 2 },
      },
    ]
  },
}
