import { type Command, InvalidArgumentError } from "@commander-js/extra-typings"
import type { StoreCopy } from "@get-installer/core/internal"
import { counted } from "@get-installer/core/internal-text"
import { examples } from "../terminal/output/help.js"
import type { Report } from "../terminal/output/print.js"

// Any other address would be taken for the name of a new folder.
const placeArgument = (text: string): string => {
  if (text.trim() !== "" && !/^(?!s3:)[a-z][a-z\d+.-]+:\/\//i.test(text)) return text
  throw new InvalidArgumentError("Give a folder, or an address like s3://bucket/prefix.")
}

const report = (copy: StoreCopy): Report => ({
  value: copy,
  lines: [`Copied ${counted(copy.copied, "script")}; ${copy.skipped} already there.`],
  failures: copy.damaged.map(
    (key) => `${key} does not match its hash, and was not copied. If it is live, sync its mapping and copy again.`,
  ),
})

/** `store copy` */
export const storeCommand = (program: Command): void => {
  program
    .command("store")
    .description("move the published scripts between a folder and a bucket")
    .addHelpText("after", examples("store copy data/cache s3://my-bucket/installers"))
    .command("copy")
    .summary("copy one store to another")
    .description(
      "Copy the scripts that TO lacks, checking each one's hash. It runs on this machine, even after login, deletes nothing and can be run again. A bucket is reached with the AWS_* variables.",
    )
    .argument("<FROM>", "a folder, or s3://bucket/prefix", placeArgument)
    .argument("<TO>", "a folder, or s3://bucket/prefix", placeArgument)
    .addHelpText(
      "after",
      examples("store copy data/cache s3://my-bucket/installers", "store copy s3://my-bucket/installers data/cache"),
    )
    .action(async (from, to) => {
      const { runCopy } = await import("../session/store-copy.js")
      await runCopy(from, to, report)
    })
}
