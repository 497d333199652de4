import { Installer, NotFound } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Handler } from "../../frame/route.js"
import { confirmView } from "../../frame/views/form.js"
import { withQuery } from "../../frame/views/list.js"

/** The path at which a token is revoked. */
export const revokePath = (name: string): string => withQuery("/admin/tokens/revoke", { name })

/** Asks before a token is revoked. */
export const revokeTokenPage: Handler = (call) =>
  Effect.gen(function* () {
    const { items } = yield* (yield* Installer).listTokens()
    const token = items.find(({ name, status }) => name === call.query.get("name") && status !== "revoked")
    if (token === undefined) return yield* new NotFound({ message: "No token in use has that name." })
    return confirmView(call, {
      title: "Revoke this token?",
      under: "/admin/tokens",
      consequence: html`Whatever uses <strong>${token.name}</strong> will be refused at once. This can't be undone.`,
      action: revokePath(token.name),
      cancel: "/admin/tokens",
      button: "Revoke token",
    })
  })

/** Revokes a token. */
export const revokeToken: Handler = ({ query }) =>
  Effect.gen(function* () {
    yield* (yield* Installer).revokeToken(query.get("name") ?? "")
    return { to: "/admin/tokens", notes: [done("Token revoked.")] }
  })
