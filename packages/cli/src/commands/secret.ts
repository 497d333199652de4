import type { Command } from "@commander-js/extra-typings"
import type { SecretChanged } from "@get-installer/core"
import { readSecret } from "../terminal/input/secret.js"
import { examples } from "../terminal/output/help.js"
import type { Report } from "../terminal/output/print.js"

const report = (changed: SecretChanged, secretFile: string | null): Report => ({
  value: changed,
  lines: [
    `Changed the secret. Stored secrets kept: ${changed.kept}.`,
    ...changed.forgotten.map((what) => `Forgot ${what}.`),
    `${secretFile === null ? "Now set APP_SECRET to the new one everywhere, and" : `The new one is in ${secretFile}. Now`} restart the servers.`,
  ],
})

/** `secret change` */
export const secretCommand = (program: Command): void => {
  program
    .command("secret")
    .description("change APP_SECRET, and keep every stored secret")
    .addHelpText("after", examples("secret change"))
    .command("change")
    .summary("encrypt the stored secrets with a new APP_SECRET")
    .description(
      "Encrypt the stored secrets with a new secret. Run it with the present one in force; if it is cut short, run it again.",
    )
    .option("--stdin", "read the new secret from stdin, or ask for it; needed when APP_SECRET is set")
    .option("--forget", "drop the stored secrets that the present one does not open")
    .addHelpText("after", examples("secret change", 'echo "$NEW" | # secret change --stdin'))
    .action(async ({ stdin, forget }) => {
      const given = stdin ? (await readSecret("New secret")).trim() : undefined
      const { runSecretChange } = await import("../session/secret-change.js")
      await runSecretChange(given, forget, report)
    })
}
