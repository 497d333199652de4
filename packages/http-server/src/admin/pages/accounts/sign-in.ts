import { Access, type SignedIn } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { html } from "../../../html/html.js"
import { dropCookie, makeCookie, readCookie } from "../../frame/browser/cookies.js"
import { done, type Message } from "../../frame/browser/flash.js"
import { draft } from "../../frame/browser/typed.js"
import { ownSession } from "../../frame/member.js"
import type { Call, Handler, Redirect } from "../../frame/route.js"
import { type Field, formView, submitButton } from "../../frame/views/form.js"
import { newPasswordField, secretIn } from "./fields.js"

const usernameField: Field = {
  kind: "text",
  name: "username",
  label: "Username",
  autocomplete: "username",
  autofocus: true,
}

const enter = (call: Call, { session, deviceKey }: SignedIn, notes: ReadonlyArray<Message>): Redirect => ({
  to: "/admin",
  notes,
  cookies: [
    makeCookie(call, "session", Redacted.value(session.key), Date.parse(session.expiresAt) - Date.now()),
    makeCookie(call, "device", deviceKey, "365 days"),
  ],
})

/** The sign-in form. */
export const signInPage: Handler<Call> = (call) =>
  Effect.gen(function* () {
    if (call.member !== undefined && call.returned === undefined) return { to: "/admin" }
    const noAccount = call.visit.isMounted
      ? html`There is no account yet. The application makes the first one, by calling <code>createAccount</code>.`
      : html`There is no account yet. Open the set-up link that <code>get-installer serve</code> printed as it started,
          or run <code>get-installer admin create NAME</code>.`
    return formView(call, {
      title: "Sign in",
      about: (yield* (yield* Access).needsSetUp) && noAccount,
      action: "/admin/login",
      groups: [
        {
          fields: [
            usernameField,
            { kind: "secret", name: "password", label: "Password", autocomplete: "current-password" },
          ],
        },
      ],
      buttons: submitButton("Sign in"),
    })
  })

/** Begins a session, in place of any that the browser has. */
export const signIn: Handler<Call> = (call) =>
  Effect.gen(function* () {
    const access = yield* Access
    const signedIn = yield* access.signIn({
      username: call.form.get("username") ?? "",
      password: secretIn(call.form, "password"),
      address: call.visit.address,
      deviceKey: readCookie(call, "device"),
    })
    if (call.member?.session !== undefined) yield* access.signOut(call.member.session)
    const unsent = yield* draft.read(call)
    if (unsent === undefined) return enter(call, signedIn, [])
    const link = { text: "Go on with it", to: unsent.path }
    return enter(call, signedIn, [{ tone: "info", title: "You have a form that is not saved yet.", link }])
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

const setUpKey = ({ form, query }: Call): Redacted.Redacted<string> => secretIn(form.has("key") ? form : query, "key")

/** The form for the first account, for whoever has the link that the server printed. */
export const setUpPage: Handler<Call> = (call) =>
  Effect.gen(function* () {
    const key = setUpKey(call)
    yield* (yield* Access).checkSetUp(key)
    return formView(call, {
      title: "Create the first account",
      about: "It will be an admin. This link works only once.",
      action: "/admin/setup",
      lead: html`<input type="hidden" name="key" value="${Redacted.value(key)}">`,
      groups: [{ fields: [usernameField, newPasswordField("password", "Password")] }],
      buttons: submitButton("Create account"),
    })
  })

/** Makes the first account and signs it in. */
export const setUp: Handler<Call> = (call) =>
  Effect.gen(function* () {
    const signedIn = yield* (yield* Access).completeSetUp({
      key: setUpKey(call),
      username: call.form.get("username") ?? "",
      password: secretIn(call.form, "password"),
    })
    return enter(call, signedIn, [done("Your account is ready.")])
  })
