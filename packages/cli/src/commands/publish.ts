import { basename } from "node:path"
import { runTask } from "../session/run-task.js"
import { type Command, command, UsageError } from "../terminal/input/command.js"
import { readNamedFile } from "../terminal/input/file.js"
import { mappingPath } from "../terminal/input/values.js"
import { describeSyncs } from "../terminal/output/sync.js"

// Only so that a pipe with no end is refused. The limit that counts is that of the installer, which may be remote.
const maxScriptBytes = 256 * 2 ** 20
const maxSignatureBytes = 2 ** 20

/** `publish PATH FILE` */
export const publishCommand: Command = command({
  name: "publish",
  summary: "upload a script that a release job built",
  description:
    "Check a script and publish it, for a mapping that was added with --upload. A failure changes nothing served.",
  args: { mapping: mappingPath, file: { value: "FILE", help: "the script, or - for stdin" } },
  flags: {
    tag: { value: "TAG", help: "the release that it is, such as v1.2.3" },
    commit: { value: "ID", help: "the full id of the commit that it was built from" },
    signatures: {
      flag: "signature",
      value: "FILE",
      help: "its .sig, .asc or .minisig file; can be repeated",
      repeated: true,
    },
  },
  examples: [
    "publish tool/install.sh dist/install.sh --tag v1.2.3",
    "publish tool/install.sh install.sh --tag v1.2.3 --signature install.sh.sig",
  ],
  run: async ({ mapping, file: path }, { signatures: names = [], ...label }) => {
    if ([path, ...names].filter((name) => name === "-").length > 1) throw new UsageError("Only one file can be stdin.")
    const file = await readNamedFile(path, maxScriptBytes)
    const signatures = await Promise.all(
      names.map(async (name) => ({ name: basename(name), file: await readNamedFile(name, maxSignatureBytes) })),
    )
    await runTask(
      (installer) => installer.publish({ mapping, file, ...label, signatures }),
      (result) => ({ value: result, ...describeSyncs([result], "upload") }),
    )
  },
})
