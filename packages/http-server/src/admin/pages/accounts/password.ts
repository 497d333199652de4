import { Access } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { dropCookie } from "../../frame/browser/cookies.js"
import { done } from "../../frame/browser/flash.js"
import { passwordSession } from "../../frame/member.js"
import type { Handler } from "../../frame/route.js"
import { formView, submitButton } from "../../frame/views/form.js"
import { newPasswordField, secretIn } from "./fields.js"

/** The form for one's own password. */
export const passwordPage: Handler = (call) =>
  Effect.map(passwordSession(call.member), ({ account }) =>
    formView(call, {
      title: "Change your password",
      about: "This signs you out everywhere, here too.",
      action: "/admin/password",
      // Tells a password manager which entry to update.
      lead: html`<input type="text" autocomplete="username" value="${account.username}" hidden>`,
      groups: [
        {
          fields: [
            { kind: "secret", name: "currentPassword", label: "Current password", autocomplete: "current-password" },
            newPasswordField("newPassword", "New password"),
          ],
        },
      ],
      buttons: submitButton("Change password"),
      cancel: "/admin",
    }),
  )

/** Changes one's own password. */
export const changePassword: Handler = (call) =>
  Effect.gen(function* () {
    yield* (yield* Access).changePassword(yield* passwordSession(call.member), {
      currentPassword: secretIn(call.form, "currentPassword"),
      newPassword: secretIn(call.form, "newPassword"),
      address: call.visit.address,
    })
    const notes = [done("Password changed.", "Sign in with the new one.")]
    return { to: "/admin/login", notes, cookies: [dropCookie(call, "session")] }
  })
