import { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Handler } from "../../frame/route.js"
import { type Field, formView, submitButton } from "../../frame/views/form.js"
import { newPasswordField, requirePasswords, roleField, roleIn } from "./fields.js"
import { accountOf, accountPath } from "./list.js"

const list = "/admin/accounts"

/** The form for a new account. */
export const newAccountPage: Handler = (call) => {
  const username: Field = { kind: "text", name: "username", label: "Username", autofocus: true }
  return Effect.as(
    requirePasswords(call),
    formView(call, {
      title: "New account",
      about: "Its owner can change the password after signing in.",
      under: list,
      action: "/admin/accounts/new",
      groups: [{ fields: [username, newPasswordField("password", "Password"), roleField("viewer")] }],
      buttons: submitButton("Create account"),
      cancel: list,
    }),
  )
}

/** Creates an account. */
export const createAccount: Handler = (call) =>
  Effect.gen(function* () {
    const { form } = call
    yield* requirePasswords(call)
    yield* (yield* Installer).createAccount({
      username: form.get("username") ?? "",
      password: form.get("password") ?? "",
      role: (yield* roleIn(form)) ?? "viewer",
    })
    return { to: list, notes: [done("Account created.")] }
  })

const resetField: Field = {
  kind: "secret",
  name: "password",
  label: "New password",
  autocomplete: "new-password",
  optional: true,
  hint: "Leave blank to keep the password. A new one ends the account's sessions.",
}

/** The form for an account's role and password. */
export const editAccountPage: Handler = (call) =>
  Effect.map(accountOf(call), (account) =>
    formView(call, {
      title: "Edit account",
      about: html`The role and password of <strong>${account.username}</strong>.`,
      under: list,
      action: accountPath("edit", account),
      groups: [
        { fields: [roleField(account.role), ...(call.visit.signIn.passwords && !account.issuer ? [resetField] : [])] },
      ],
      buttons: submitButton("Save"),
      cancel: list,
    }),
  )

/** Changes an account. Someone who has just taken away their own way to the list is sent elsewhere. */
export const editAccount: Handler = (call) =>
  Effect.gen(function* () {
    const { username } = yield* accountOf(call)
    const password = call.form.get("password") || undefined
    if (password !== undefined) yield* requirePasswords(call)
    const { role } = yield* (yield* Installer).editAccount({ username, password, role: yield* roleIn(call.form) })
    const losesList = username === call.member.session?.account.username && (role !== "admin" || password !== undefined)
    return { to: losesList ? "/admin" : list, notes: [done("Account updated.")] }
  })
