import { firstSync } from "./groups/first-sync.js"
import { gitTraffic } from "./groups/git-traffic.js"
import { latency } from "./groups/latency.js"
import { manySyncs } from "./groups/many-syncs.js"
import { mounted } from "./groups/mounted.js"
import { pushToLive } from "./groups/push-to-live.js"
import { replicas } from "./groups/replicas.js"
import { scale } from "./groups/scale.js"
import { serving } from "./groups/serving.js"
import { stalls } from "./groups/stalls.js"
import { startUp } from "./groups/start-up.js"
import { stores } from "./groups/stores.js"
import type { Group, Measure } from "./harness/measure.js"
import { requirePrograms } from "./harness/programs.js"
import { Sandbox } from "./harness/sandbox.js"
import { formatTable } from "./harness/table.js"

const groups: ReadonlyArray<Group> = [
  serving,
  mounted,
  stores,
  replicas,
  pushToLive,
  latency,
  stalls,
  manySyncs,
  scale,
  firstSync,
  gitTraffic,
  startUp,
]

const args = process.argv.slice(2)
const quick = args.includes("--quick")
const names = args.filter((arg) => arg !== "--quick")
const unknown = names.find((name) => !groups.some((group) => group.name === name))
if (unknown !== undefined) {
  console.error(`There is no group or option "${unknown}".`)
  console.error(`Usage: npm run bench -- [--quick] [${groups.map((group) => group.name).join(" | ")}]...`)
  process.exit(2)
}

const chosen = groups.filter((group) => names.length === 0 || names.includes(group.name))
const measures: Array<Measure> = []

const fail = (what: string, error: unknown): void => {
  console.error(`${what}: ${error instanceof Error ? error.message : String(error)}`)
  process.exitCode = 1
}

const runGroup = async (group: Group): Promise<void> => {
  console.error(`Measuring ${group.name}…`)
  const sandbox = new Sandbox()
  const interrupt = () => void sandbox.close().finally(() => process.exit(130))
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt)
  try {
    measures.push(...(await group.run(sandbox, { quick })))
  } catch (error) {
    fail(`${group.name} failed`, error)
  } finally {
    await sandbox.close()
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt)
  }
}

try {
  requirePrograms(chosen.flatMap((group) => group.needs))
  for (const group of chosen) await runGroup(group)
} catch (error) {
  fail("Cannot run the benchmark", error)
}
if (measures.length > 0) {
  console.log(formatTable(measures))
  if (quick) console.log("\nThis was a quick run: it shows that the benchmark works, and its timings mean little.")
}
