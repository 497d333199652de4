import { type Account, Installer, NotFound } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import type { Call, Handler, PageWork } from "../../frame/route.js"
import { heading } from "../../frame/views/heading.js"
import { absent, loadPage, pager, table, withQuery } from "../../frame/views/list.js"

/** The path of an action on an account. The name is in the query, since proxies rewrite an escaped `/` in a path. */
export const accountPath = (action: "edit" | "remove", { username }: Account): string =>
  withQuery(`/admin/accounts/${action}`, { username })

/** The account that a call's query names. */
export const accountOf = ({ query }: Call): PageWork<Account> =>
  Effect.gen(function* () {
    const { items } = yield* (yield* Installer).listAccounts()
    const account = items.find(({ username }) => username === query.get("username"))
    return account ?? (yield* new NotFound({ message: "No account has that name. It may have been removed." }))
  })

/** Who can sign in. */
export const accountsPage: Handler = (call) =>
  Effect.gen(function* () {
    const page = yield* loadPage(call, (yield* Installer).listAccounts)
    const { passwords } = call.visit.signIn
    const rows = table(page.items, {
      Username: ({ username }) =>
        html`<strong>${username}</strong> ${username === call.member.session?.account.username && absent("(you)")}`,
      Role: ({ role }) => role,
      ...(page.items.some(({ issuer }) => issuer !== undefined) && {
        "Signs in with": ({ issuer }: Account) => issuer ?? (passwords ? "Password" : absent("Password (turned off)")),
      }),
      Created: ({ createdAt }) => relativeTime(createdAt),
      "Last sign-in": ({ lastSignInAt }) => (lastSignInAt === null ? absent("Never") : relativeTime(lastSignInAt)),
      Actions: (account) =>
        html`${account.issuer === undefined && html`<a class="button small" href="${call.url(accountPath("edit", account))}" aria-label="Edit ${account.username}">Edit</a>`}
          <a class="button small danger" href="${call.url(accountPath("remove", account))}" aria-label="Remove ${account.username}">Remove</a>`,
    })
    const add = html`<a class="button primary" href="${call.url("/admin/accounts/new")}">${icon("plus")}New account</a>`
    return {
      title: "Accounts",
      under: "/admin/accounts",
      body: html`${heading("Accounts", "A viewer reads, a publisher also syncs, and an admin does everything.", passwords && add)}
        <div class="card">${rows}${pager(call, page, "/admin/accounts")}</div>`,
    }
  })
