import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { html } from "../html/html.js"
import { dropCookie, makeCookie, readCookie } from "./frame/browser/cookies.js"
import type { Call } from "./frame/route.js"
import type { Outcome } from "./respond.js"

const maxBounces = 3

const addressOf = (signInUrl: string, call: Call, path: string): string =>
  signInUrl.replaceAll("{returnTo}", encodeURIComponent(call.url(path)))

/** A page with a link to the host's sign-in. After a form it must be a link: `form-action` stops a redirect elsewhere. */
export const offerHostSignIn = (signInUrl: string, call: Call, returnTo: string, message: string): Outcome => ({
  status: 403,
  answer: {
    title: "Sign in",
    narrow: true,
    body: html`<div class="card empty">
      <h1>Sign in</h1>
      <p>${message}</p>
      <a class="button primary" href="${addressOf(signInUrl, call, returnTo)}">Go to the sign-in page</a>
    </div>`,
  },
})

/**
 * Sends a stranger to the host's sign-in. That may send back someone whom it knows and `authenticate` does not, so a
 * cookie counts the rounds, and a page ends them.
 */
export const toHostSignIn = (signInUrl: string, call: Call, returnTo: string): Outcome => {
  const bounces = Number(readCookie(call, "bounces")) || 0
  if (bounces >= maxBounces) {
    const message = "The application has not let you into these pages. If you are signed in there, ask it for access."
    return { ...offerHostSignIn(signInUrl, call, returnTo, message), cookies: [dropCookie(call, "bounces")] }
  }
  return {
    answer: { response: HttpServerResponse.redirect(addressOf(signInUrl, call, returnTo), { status: 303 }) },
    cookies: [makeCookie(call, "bounces", String(bounces + 1), "10 seconds")],
  }
}
