import type { Delivery, RemovedWebhook, Webhook } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { readSecret } from "../terminal/input/secret.js"
import { mappingPath } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

const isLoopback = (url: string): boolean => /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(url)

const reportWebhook =
  (advice: string) =>
  (webhook: Webhook, publicUrl: string): Report => {
    const url = publicUrl + webhook.path
    return {
      value: { ...webhook, url },
      lines: alignColumns([
        ["URL", url],
        ["Secret", webhook.secret],
      ]),
      notices: [
        `${advice} It covers every mapping of ${webhook.repository}.`,
        ...(isLoopback(url) ? ["Only this machine can reach that URL. Set PUBLIC_URL to the server's address."] : []),
      ],
    }
  }

const reportRemoved = (removed: RemovedWebhook): Report => ({
  value: removed,
  lines: [`Removed the webhook of ${removed.repository}. Delete it at the Git host too.`],
})

const listing = (deliveries: ReadonlyArray<Delivery>): ReadonlyArray<string> =>
  deliveries.length === 0
    ? ["No delivery has come yet. Those with a wrong secret are not listed; the Git host shows them with status 401."]
    : alignColumns([
        ["TIME", "FROM", "EVENT", "OUTCOME", "DETAILS"],
        ...deliveries.map((one) => [showTime(one.receivedAt), one.provider, one.event, one.outcome, one.summary]),
      ])

/** `webhook PATH` */
export const webhookCommand: Command = command({
  name: "webhook",
  summary: "give the URL and secret with which a push syncs",
  description: "Give the webhook URL and secret of a mapping's repository. They cover all of its mappings.",
  args: { mapping: mappingPath },
  flags: {
    rotate: { help: "replace the secret; the URL stays", conflicts: ["remove", "deliveries"] },
    signingTokenStdin: {
      help: "replace the secret with a signing token from GitLab, read from stdin or asked for",
      conflicts: ["rotate", "remove", "deliveries"],
    },
    remove: { help: "remove the webhook", conflicts: ["deliveries"] },
    deliveries: { help: "list the recent deliveries and their outcomes" },
  },
  examples: ["webhook nvm/install.sh", "webhook nvm/install.sh --deliveries"],
  run: async ({ mapping }, { rotate, signingTokenStdin, remove, deliveries }) => {
    if (signingTokenStdin) {
      const signingToken = await readSecret("Signing token")
      return runTask(
        (installer) => installer.setSigningToken({ mapping, signingToken }),
        reportWebhook("Deliveries that GitLab signs with that token are accepted. The old secret no longer works."),
      )
    }
    if (deliveries) {
      return runTask(
        (installer) => installer.deliveries({ mapping }),
        ({ items }) => ({ value: items, lines: listing(items) }),
      )
    }
    if (remove) return runTask((installer) => installer.removeWebhook(mapping), reportRemoved)
    return rotate
      ? runTask(
          (installer) => installer.rotateWebhook(mapping),
          reportWebhook("The old secret no longer works. Enter the new one in the webhook at the Git host."),
        )
      : runTask(
          (installer) => installer.webhook(mapping),
          reportWebhook("Add a webhook at the Git host with this URL and secret, for pushes and tags."),
        )
  },
})
