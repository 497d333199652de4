import { Installer, type Webhook } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { copyLine } from "../../../html/copy.js"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Call, Handler, View } from "../../frame/route.js"
import { confirmView, formView, submitButton } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { mappingOf, mappingPath, tabPath } from "./paths.js"

const webhookView = ({ url, visit }: Call, id: number, title: string, { path, secret, repository }: Webhook): View => ({
  title,
  under: "/admin",
  narrow: true,
  body: html`${heading(title, html`A push to <strong>${repository}</strong> syncs all of its active mappings.`)}
    <div class="sections">
      <section><h2>URL</h2>${copyLine(visit.publicUrl + path, "the URL")}</section>
      <section><h2>Secret</h2>${copyLine(secret, "the secret")}</section>
      <div class="card form">
        <p class="lead">Enter the URL and the secret in the repository's webhook settings at GitHub, GitLab, Gitea, Forgejo
          or Bitbucket, and choose the events for pushes and tags. At Azure DevOps, the secret is the password for basic
          authentication. If GitLab generates a signing token for you,
          <a href="${url(mappingPath(id, "webhook/signing-token"))}">enter it here</a>.</p>
        <div class="buttons">
          <a class="button primary" href="${url(tabPath(id, "webhook"))}">Done</a>
          <a class="button" href="${url(mappingPath(id, "webhook/rotate"))}">Replace secret</a>
          <a class="button danger" href="${url(mappingPath(id, "webhook/remove"))}">Remove</a>
        </div>
      </div>
    </div>`,
})

/** Shows a webhook's URL and secret. It is a post, because the first time makes them. */
export const showWebhook: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    return webhookView(call, id, "Webhook", yield* (yield* Installer).webhook(id))
  })

const asking =
  (action: "rotate" | "remove", title: string, button: string, remedy: string): Handler =>
  (call) =>
    Effect.map(mappingOf(call), ({ id, repositoryUrl }) =>
      confirmView(call, {
        title,
        under: "/admin",
        consequence: html`Deliveries for every mapping of <strong>${repositoryUrl}</strong> will be refused ${remedy}.`,
        action: mappingPath(id, `webhook/${action}`),
        cancel: mappingPath(id),
        button,
      }),
    )

/** Asks before a webhook's secret is replaced. */
export const rotateWebhookPage: Handler = asking(
  "rotate",
  "Replace the webhook's secret?",
  "Replace secret",
  "until the Git host has the new secret",
)

/** Replaces a webhook's secret, and shows the new one. */
export const rotateWebhook: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    return webhookView(call, id, "Secret replaced", yield* (yield* Installer).rotateWebhook(id))
  })

/** Asks for a signing token that GitLab generated. */
export const signingTokenPage: Handler = (call) =>
  Effect.map(mappingOf(call), ({ id, repositoryUrl }) =>
    formView(call, {
      title: "Use a GitLab signing token",
      about: html`It replaces the secret of the webhook of <strong>${repositoryUrl}</strong>. The URL stays.`,
      under: "/admin",
      action: mappingPath(id, "webhook/signing-token"),
      cancel: mappingPath(id),
      groups: [
        {
          fields: [
            {
              kind: "secret",
              name: "signingToken",
              label: "Signing token",
              hint: "It begins with whsec_.",
              autocomplete: "new-password",
            },
          ],
        },
      ],
      buttons: submitButton("Save token"),
    }),
  )

/** Makes that token the webhook's secret. */
export const setSigningToken: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    yield* (yield* Installer).setSigningToken({ mapping: id, signingToken: call.form.get("signingToken") ?? "" })
    return { to: mappingPath(id), notes: [done("Signing token saved.")] }
  })

/** Asks before a webhook is removed. */
export const removeWebhookPage: Handler = asking("remove", "Remove the webhook?", "Remove webhook", "from now on")

/** Removes a webhook. */
export const removeWebhook: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    yield* (yield* Installer).removeWebhook(id)
    return { to: mappingPath(id), notes: [done("Webhook removed.", "Delete it at the Git host too.")] }
  })
