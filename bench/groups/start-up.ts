import { type Group, interleave, timed } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command } from "../harness/sandbox.js"

/** How long the CLI takes to start. */
export const startUp: Group = {
  name: "start-up",
  needs: [],
  run: async (sandbox, { quick }) => {
    const help = cli(sandbox, "--help")
    const bare: Command = { argv: [process.execPath, "-e", ""] }
    if (!(await sandbox.run(help)).includes("serve")) throw new Error("--help did not list the commands.")

    const times = await interleave([help, bare], quick ? 3 : 31, (command) => timed(() => sandbox.run(command)))
    return [
      {
        name: "--help",
        beside: "a bare node start",
        unit: "ms",
        ours: times(help),
        theirs: times(bare),
        target: { is: "<=", ratio: 4 },
      },
    ]
  },
}
