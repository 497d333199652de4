import type { StoreCopy } from "@get-installer/core/host"
import { counted } from "@get-installer/core/text"
import { command, type Format, type Group } from "../terminal/input/command.js"
import type { Report } from "../terminal/output/print.js"

// Any other address would be taken for the name of a new folder.
const place: Format<string> = {
  parse: (text) => (text.trim() === "" || /^(?!s3:)[a-z][a-z\d+.-]+:\/\//i.test(text) ? undefined : text),
  advice: "Give a folder, or an address like s3://bucket/prefix.",
}

const report = (copy: StoreCopy): Report => ({
  value: copy,
  lines: [`Copied ${counted(copy.copied, "script")}; ${copy.skipped} already there.`],
  failures: copy.damaged.map(
    (key) => `${key} does not match its hash, and was not copied. If it is live, sync its mapping and copy again.`,
  ),
})

const copy = command({
  name: "copy",
  summary: "copy one store to another",
  description:
    "Copy the scripts that TO lacks, checking each one's hash. It runs on this machine, even after login, deletes nothing and can be run again. A bucket is reached with the AWS_* variables.",
  args: {
    from: { value: "FROM", help: "a folder, or s3://bucket/prefix", format: place },
    to: { value: "TO", help: "a folder, or s3://bucket/prefix", format: place },
  },
  examples: ["store copy data/cache s3://my-bucket/installers", "store copy s3://my-bucket/installers data/cache"],
  run: async ({ from, to }) => {
    const { runCopy } = await import("../session/store-copy.js")
    await runCopy(from, to, report)
  },
})

/** `store copy` */
export const storeCommand: Group = {
  name: "store",
  description: "move the published scripts between a folder and a bucket",
  examples: ["store copy data/cache s3://my-bucket/installers"],
  commands: [copy],
}
