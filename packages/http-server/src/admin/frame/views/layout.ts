import type { Operations } from "@get-installer/core/host"
import { type Content, type Html, html } from "../../../html/html.js"
import { assetPath, logoImage, script, stylesheet } from "../assets.js"
import type { Message } from "../browser/flash.js"
import type { Member } from "../member.js"
import { type Call, can, type View } from "../route.js"
import { banner } from "./banner.js"
import { csrfInput } from "./form.js"

type Frame = Pick<Call, "url" | "member" | "csrfToken">

const navigation: ReadonlyArray<{
  readonly text: string
  readonly path: string
  readonly operation: keyof Operations
}> = [
  { text: "Mappings", path: "/admin", operation: "list" },
  { text: "Config", path: "/admin/config", operation: "apply" },
  { text: "Accounts", path: "/admin/accounts", operation: "listAccounts" },
  { text: "API tokens", path: "/admin/tokens", operation: "listTokens" },
  { text: "Upkeep", path: "/admin/verify", operation: "verify" },
  { text: "Audit log", path: "/admin/audit", operation: "audit" },
]

const nameAndRole = (name: string, role: string): Html =>
  html`<span class="name">${name}</span>
        <span class="role">${role}</span>`

const signOutButton = ({ under }: View): Content =>
  under !== "/admin/logout" && html`<button form="sign-out">Sign out</button>`

// A host's user has no password here, and signs out where they signed in.
const account = ({ url }: Frame, { actor, session }: Member, view: View): Html => {
  if (session === undefined) return html`<span class="user">${nameAndRole(actor.name, actor.role)}</span>`
  const who = nameAndRole(session.account.username, actor.role)
  return session.account.issuer === undefined
    ? html`<a href="${url("/admin/password")}" title="Change your password">
        ${who}<span class="unseen">: change your password</span></a>
      ${signOutButton(view)}`
    : html`<span class="user">${who}</span> ${signOutButton(view)}`
}

const menus = (frame: Frame, view: View): Content =>
  frame.member &&
  html`<nav aria-label="Main">${navigation
    .filter(({ operation }) => can(frame, operation))
    .map(
      ({ text, path }) =>
        html`<a href="${frame.url(path)}"${path === view.under && html` aria-current="page"`}>${text}</a>`,
    )}</nav>
    <div class="account">${account(frame, frame.member, view)}</div>`

/** A whole page. */
export const layout = (frame: Frame, view: View, messages: ReadonlyArray<Message>): Html => {
  const { url, member } = frame
  const signOut = html`<form id="sign-out" method="post" action="${url("/admin/logout")}">${csrfInput(frame)}</form>`
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="robots" content="noindex">
        <title>${view.title} · get-installer</title>
        <link rel="icon" href="${url(assetPath(logoImage))}">
        <link rel="stylesheet" href="${url(assetPath(stylesheet))}">
        <script type="module" src="${url(assetPath(script))}"></script>
      </head>
      <body class="${member ? "inside" : "outside"}">
        <header class="top"><div>
          ${member && html`<a class="skip" href="#main">Skip to content</a>`}
          <a class="brand" href="${url("/admin")}">
            <img src="${url(assetPath(logoImage))}" alt="" width="26" height="26">get-installer</a>
          ${menus(frame, view)}
        </div></header>
        <main id="main"${view.narrow && html` class="narrow"`}>
          ${messages.map((message) => banner(frame, message))}
          ${view.body}
        </main>
        ${member?.session && view.under !== "/admin/logout" && signOut}
      </body>
    </html>`
}
