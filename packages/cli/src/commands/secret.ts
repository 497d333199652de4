import type { SecretChanged } from "@get-installer/core"
import { command, type Group } from "../terminal/input/command.js"
import { readSecret } from "../terminal/input/secret.js"
import type { Report } from "../terminal/output/print.js"

const report = (changed: SecretChanged, secretFile: string | null): Report => ({
  value: changed,
  lines: [
    `Changed the secret. Stored secrets kept: ${changed.kept}.`,
    ...changed.forgotten.map((what) => `Forgot ${what}.`),
    `${secretFile === null ? "Now set APP_SECRET to the new one everywhere, and" : `The new one is in ${secretFile}. Now`} restart the servers.`,
  ],
})

const change = command({
  name: "change",
  summary: "encrypt the stored secrets with a new APP_SECRET",
  description:
    "Encrypt the stored secrets with a new secret. Run it with the present one in force; if it is cut short, run it again.",
  flags: {
    stdin: { help: "read the new secret from stdin, or ask for it; needed when APP_SECRET is set" },
    forget: { help: "drop the stored secrets that the present one does not open" },
  },
  examples: ["secret change", 'echo "$NEW" | # secret change --stdin'],
  run: async (_, { stdin, forget }) => {
    const given = stdin ? (await readSecret("New secret")).trim() : undefined
    const { runSecretChange } = await import("../session/secret-change.js")
    await runSecretChange(given, forget, report)
  },
})

/** `secret change` */
export const secretCommand: Group = {
  name: "secret",
  description: "change APP_SECRET, and keep every stored secret",
  examples: ["secret change"],
  commands: [change],
}
