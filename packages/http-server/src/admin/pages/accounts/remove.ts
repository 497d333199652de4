import { type Account, Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Handler } from "../../frame/route.js"
import { confirmView } from "../../frame/views/form.js"
import { accountOf, accountPath } from "./list.js"

const afterwards = ({ issuer }: Account): string =>
  issuer === undefined ? "and can't sign in again" : `but can sign in again while in a listed group at ${issuer}`

/** Asks before an account is removed. */
export const removeAccountPage: Handler = (call) =>
  Effect.map(accountOf(call), (account) =>
    confirmView(call, {
      title: "Remove this account?",
      under: "/admin/accounts",
      consequence: html`<strong>${account.username}</strong> will be signed out at once, ${afterwards(account)}. API tokens
        that the account made keep working until they are revoked.`,
      action: accountPath("remove", account),
      cancel: "/admin/accounts",
      button: "Remove account",
    }),
  )

/** Removes an account. */
export const removeAccount: Handler = (call) =>
  Effect.gen(function* () {
    yield* (yield* Installer).removeAccount((yield* accountOf(call)).username)
    return { to: "/admin/accounts", notes: [done("Account removed.")] }
  })
