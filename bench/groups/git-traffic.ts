import { createHash } from "node:crypto"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { startGitHost } from "../../test/support/git-host.js"
import { createRepository, gitEnvironment } from "../../test/support/repository.js"
import { installer } from "../harness/installer.js"
import type { Group } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Sandbox } from "../harness/sandbox.js"

const path = "tool/install.sh"
const file = "scripts/install.sh"
const refCount = 10_000

// Written as one file, since Git takes seconds to make this many refs one by one.
const packedRefs = (commit: string, count: number): string =>
  Array.from({ length: count }, (_, index) => {
    const name = index % 2 === 0 ? `heads/topic-${index}` : `tags/v1.0.${index}`
    return `${commit} refs/${name}\n`
  }).join("")

const requirePublished = async (sandbox: Sandbox, script: string): Promise<void> => {
  const shown = await sandbox.run(cli(sandbox, "show", path, "--json"))
  if (JSON.parse(shown).live?.sha256 !== createHash("sha256").update(script).digest("hex")) {
    throw new Error(`The sync did not publish the script.\n${shown}`)
  }
}

/** Bytes on the wire, in both directions, between a sync that finds nothing new and a host with protocol v2 and filters. */
export const gitTraffic: Group = {
  name: "git-traffic",
  needs: ["git"],
  run: async (sandbox) => {
    const script = installer()
    const repository = createRepository(sandbox.path("hosted/tool"))
    const commit = repository.commit({ [file]: script })
    const host = await startGitHost({ root: sandbox.path("hosted") })
    const url = `${host.url}/tool.git`
    const git = (...args: Array<string>) => sandbox.run({ argv: ["git", ...args], env: gitEnvironment })
    const bytesOf = async (work: () => Promise<unknown>): Promise<number> => {
      host.reset()
      await work()
      if (host.bytes() === 0) throw new Error("The Git host was never asked.")
      return host.bytes()
    }

    try {
      await sandbox.run(cli(sandbox, "add", path, url, "--ref", "main", "--file", file))
      await requirePublished(sandbox, script)

      writeFileSync(join(repository.directory, ".git/packed-refs"), packedRefs(commit, refCount - 1))
      const listed = (await git("ls-remote", "--refs", url)).trimEnd().split("\n").length
      if (listed !== refCount) throw new Error(`The host lists ${listed} refs instead of ${refCount}.`)
      const unchanged = await bytesOf(() => sandbox.run(cli(sandbox, "sync", path)))

      return [
        {
          name: "Sync with nothing new, 10,000 refs",
          beside: "4 KB",
          unit: "bytes",
          ours: [unchanged],
          theirs: [4_000],
          target: { is: "<", ratio: 1 },
        },
      ]
    } finally {
      await host.close()
    }
  },
}
