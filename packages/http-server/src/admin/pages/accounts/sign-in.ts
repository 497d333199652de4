import { InvalidInput } from "@get-installer/core"
import { Access } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { type Html, html } from "../../../html/html.js"
import { dropCookie, readCookie } from "../../frame/browser/cookies.js"
import { done } from "../../frame/browser/flash.js"
import { ownSession } from "../../frame/member.js"
import type { Call, Handler } from "../../frame/route.js"
import { banner } from "../../frame/views/banner.js"
import { type Field, formCard, formView, submitButton } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { enter } from "./enter.js"
import { newPasswordField, requirePasswords, secretIn } from "./fields.js"

const usernameField: Field = {
  kind: "text",
  name: "username",
  label: "Username",
  autocomplete: "username",
  autofocus: true,
}

const noAccount = ({ visit }: Call): Html =>
  visit.isMounted
    ? html`There is no account yet. The application makes the first one, by calling <code>createAccount</code>.`
    : html`There is no account yet. Open the set-up link that <code>get-installer serve</code> printed as it started,
          or run <code>get-installer admin create NAME</code>.`

const passwordForm = (call: Call): Html =>
  formCard(call, {
    action: "/admin/login",
    groups: [
      {
        fields: [
          { ...usernameField, autofocus: call.visit.signIn.provider === undefined },
          { kind: "secret", name: "password", label: "Password", autocomplete: "current-password" },
        ],
      },
    ],
    buttons: submitButton("Sign in"),
  })

/** The ways to sign in: a link to the provider, the form for a password, or both. */
export const signInPage: Handler<Call> = (call) =>
  Effect.gen(function* () {
    if (call.member !== undefined && call.returned === undefined) return { to: "/admin" }
    const { passwords, provider } = call.visit.signIn
    const about =
      provider === undefined &&
      (passwords
        ? (yield* (yield* Access).needsSetUp) && noAccount(call)
        : "Passwords are turned off on this server, and it has no single sign-on.")
    const link =
      provider &&
      html`<div class="provider">
        <a class="button primary" href="${call.url("/admin/oidc")}">Sign in with ${provider.url.host}</a>
        ${passwords && html`<p class="hint">or with a password</p>`}
      </div>`
    const refusal = provider && call.returned && banner(call, { tone: "bad", title: call.returned.message })
    const body = html`${heading("Sign in", about)}${link}${passwords ? passwordForm(call) : refusal}`
    return { title: "Sign in", narrow: true, body }
  })

/** Begins a session, in place of any that the browser has. */
export const signIn: Handler<Call> = (call) =>
  Effect.gen(function* () {
    yield* requirePasswords(call)
    const signedIn = yield* (yield* Access).signIn({
      username: call.form.get("username") ?? "",
      password: secretIn(call.form, "password"),
      address: call.visit.address,
      deviceKey: readCookie(call, "device"),
    })
    return yield* enter(call, signedIn)
  })

/** Offers the button that signs out, since a link must change nothing. */
export const signOutPage: Handler = (call) =>
  Effect.map(ownSession(call.member), ({ account }) =>
    formView(call, {
      title: "Sign out",
      under: "/admin/logout",
      action: "/admin/logout",
      lead: html`<p class="lead">You are signed in as <strong>${account.username}</strong>.</p>`,
      groups: [],
      buttons: submitButton("Sign out"),
      cancel: "/admin",
    }),
  )

/** Ends the session in the catalog, and in the browser. */
export const signOut: Handler = (call) =>
  Effect.gen(function* () {
    yield* (yield* Access).signOut(yield* ownSession(call.member))
    const cookies = [dropCookie(call, "session"), dropCookie(call, "draft")]
    return { to: "/admin/login", notes: [done("You are signed out.")], cookies }
  })

const repeatField: Field = {
  kind: "secret",
  name: "repeatedPassword",
  label: "Password again",
  autocomplete: "new-password",
}

const setUpKey = ({ form, query }: Call): Redacted.Redacted<string> => secretIn(form.has("key") ? form : query, "key")

/** The form for the first account, for whoever has the link that the server printed. */
export const setUpPage: Handler<Call> = (call) =>
  Effect.gen(function* () {
    yield* requirePasswords(call)
    const key = setUpKey(call)
    yield* (yield* Access).checkSetUp(key)
    return formView(call, {
      title: "Create the first account",
      about: "It will be an admin. This link works only once.",
      action: "/admin/setup",
      lead: html`<input type="hidden" name="key" value="${Redacted.value(key)}">`,
      groups: [{ fields: [usernameField, newPasswordField("password", "Password"), repeatField] }],
      buttons: submitButton("Create account"),
    })
  })

/** Makes the first account and signs it in. */
export const setUp: Handler<Call> = (call) =>
  Effect.gen(function* () {
    yield* requirePasswords(call)
    // A program that posts here need not repeat itself.
    if (call.form.has(repeatField.name) && call.form.get(repeatField.name) !== call.form.get("password")) {
      return yield* new InvalidInput({ field: repeatField.name, message: "The two passwords differ. Type both again." })
    }
    const signedIn = yield* (yield* Access).completeSetUp({
      key: setUpKey(call),
      username: call.form.get("username") ?? "",
      password: secretIn(call.form, "password"),
    })
    return yield* enter(call, signedIn, [done("Your account is ready.")])
  })
