import * as HttpRouter from "@effect/platform/HttpRouter"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import type { HttpServerResponse } from "@effect/platform/HttpServerResponse"
import type { Installer, OperationError } from "@get-installer/core"
import {
  Access,
  admit as admitActor,
  currentActor,
  hasRole,
  isSameSecret,
  type Resolver,
} from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"
import { isCrossSite } from "../http/cross-site.js"
import type { Refusal } from "../http/refusal.js"
import { statusOf, toRefusal } from "../http/statuses.js"
import { pathOf } from "../http/target.js"
import { Visit } from "../http/visit.js"
import { type Browser, dropCookie, readCookie } from "./frame/browser/cookies.js"
import { csrfField, csrfFor, isFromElsewhere } from "./frame/browser/csrf.js"
import type { Message } from "./frame/browser/flash.js"
import { readSent } from "./frame/browser/sent.js"
import { draft, withoutSecrets } from "./frame/browser/typed.js"
import type { Member } from "./frame/member.js"
import type { Call, Handler, MemberRoute, OpenRoute, PageWork } from "./frame/route.js"
import { problemView } from "./frame/views/problem.js"
import { offerHostSignIn, toHostSignIn } from "./host-sign-in.js"
import { type Outcome, refusalResponse, respond } from "./respond.js"

const refused = (call: Call, status: number, message: string): Outcome => ({
  status,
  answer: problemView(call, status, message),
})

const statusAndHeaders = (error: OperationError): Omit<Outcome, "answer"> => ({
  status: statusOf[error.code],
  headers: error._tag === "Throttled" ? { "retry-after": String(error.retryAfterSeconds) } : {},
})

const fromElsewhere = "Another site sent this form. Nothing was changed."

// A form that another site filled in is never kept or shown: one click would send it.
const toSignIn = (route: MemberRoute, call: Call, request: HttpServerRequest): PageWork<Outcome> =>
  Effect.gen(function* () {
    const { signInUrl } = call.visit
    if (route.method === "GET") {
      return signInUrl === undefined ? { answer: { to: "/admin/login" } } : toHostSignIn(signInUrl, call, request.url)
    }
    const unsent = { path: request.url, typed: withoutSecrets(call.form).toString() }
    const keep = route.form !== undefined && !isFromElsewhere(request.headers) && draft.fits(unsent)
    const title = "You are signed out, so nothing was changed."
    const advice = keep ? "What you typed is kept. Sign in to go on with it." : "Sign in and try again."
    const cookies = keep ? [yield* draft.write(call, unsent)] : []
    if (signInUrl !== undefined) {
      return { ...offerHostSignIn(signInUrl, call, keep ? request.url : "/admin", `${title} ${advice}`), cookies }
    }
    const note: Message = { tone: "info", title, details: [advice] }
    return { answer: { to: "/admin/login", notes: [note], cookies } }
  })

// Our session's cookie stays at home when another site posts; the host's may not. Our own forms have the origin "null".
const isForgedForHostUser = (call: Call, { headers }: HttpServerRequest, hasToken: boolean): boolean =>
  call.member !== undefined &&
  call.member.session === undefined &&
  isCrossSite(headers, call.visit) &&
  !(hasToken && headers.origin === "null")

const run = <C extends Call>(
  { method, handle, form }: { readonly method: string; readonly handle: Handler<C>; readonly form?: Handler<C> },
  call: C,
  request: HttpServerRequest,
): PageWork<Outcome> =>
  Effect.gen(function* () {
    if (method === "GET") {
      const unsent = yield* draft.read(call)
      if (unsent?.path !== request.url || call.member === undefined) return { answer: yield* handle(call) }
      const returned = { typed: new URLSearchParams(unsent.typed), message: "This is not saved yet. Send it again." }
      return { answer: yield* handle({ ...call, returned }), cookies: [dropCookie(call, "draft")] }
    }
    const hasToken = isSameSecret(call.form.get(csrfField) ?? "", call.csrfToken)
    if (isFromElsewhere(request.headers) || isForgedForHostUser(call, request, hasToken)) {
      return refused(call, 403, fromElsewhere)
    }
    const again = (show: Handler<C>, why: { readonly message: string; readonly field?: string | undefined }) =>
      show({ ...call, returned: { typed: withoutSecrets(call.form), message: why.message, field: why.field } })
    if (!hasToken) {
      const expired = "The form had expired, so nothing was changed."
      if (form === undefined) return refused(call, 403, `${expired} Go back, reload the page and try again.`)
      const advice = call.member === undefined ? "Allow cookies for this site, and send it again." : "Send it again."
      return { status: 403, answer: yield* again(form, { message: `${expired} ${advice}` }) }
    }
    return yield* Effect.matchEffect(handle(call), {
      onSuccess: (answer) => Effect.succeed({ answer }),
      onFailure: (error) =>
        form === undefined
          ? Effect.fail(error)
          : Effect.map(again(form, error), (answer) => ({ answer, ...statusAndHeaders(error) })),
    })
  })

const admit = (route: OpenRoute | MemberRoute, call: Call, request: HttpServerRequest): PageWork<Outcome> => {
  const { member, visit } = call
  if (route.who === "anyone") {
    if (visit.signInUrl === undefined) return run(route, call, request)
    if (route.method === "GET") {
      return Effect.succeed(member ? { answer: { to: "/admin" } } : toHostSignIn(visit.signInUrl, call, "/admin"))
    }
    return Effect.succeed(offerHostSignIn(visit.signInUrl, call, "/admin", "Sign in through the application."))
  }
  if (member === undefined) return toSignIn(route, call, request)
  if (hasRole(member.actor.role, route.who)) {
    const withinReach = admitActor({ role: route.who, reach: route.reach })
    return Effect.zipRight(withinReach, run(route, { ...call, member }, request))
  }
  const message = `This needs the role ${route.who}, and you have the role ${member.actor.role}. Ask an admin.`
  return Effect.succeed(refused(call, 403, message))
}

/** Who is signed in, if anyone. */
export const findMember = (browser: Browser): Effect.Effect<Member | undefined, OperationError | Refusal, Access> =>
  Effect.gen(function* () {
    const actor = yield* browser.visit.hostUser
    if (actor !== undefined) return { actor, session: undefined }
    const key = browser.visit.signInUrl === undefined ? readCookie(browser, "session") : undefined
    const session = key === undefined ? undefined : yield* (yield* Access).findSession(Redacted.make(key))
    if (session === undefined) return undefined
    // Closing a way in also shuts out those who came by it.
    const { passwords, provider } = browser.visit.signIn
    const { issuer } = session.account
    return (issuer === undefined ? passwords : issuer === provider?.issuer)
      ? { actor: session.actor, session }
      : undefined
  })

/** The only way to a handler: it finds the member, checks the role and the CSRF token, and sets the actor. */
export const guard = (
  route: OpenRoute | MemberRoute,
  background: Scope.Scope,
): Effect.Effect<
  HttpServerResponse,
  never,
  Installer | Access | Resolver | Visit | HttpServerRequest | HttpRouter.RouteContext
> =>
  Effect.gen(function* () {
    const request = yield* HttpServerRequest
    const sent = yield* readSent(request)
    const browser = { visit: yield* Visit, cookies: request.cookies }
    const member = yield* findMember(browser)
    // The sign-in form's token is the browser's, so that it still works after another tab has signed in.
    const bySession = yield* csrfFor(browser, member)
    const csrf = route.who === "anyone" && member !== undefined ? yield* csrfFor(browser, undefined) : bySession
    const call: Call = {
      ...browser,
      url: (path) => browser.visit.prefix + path,
      params: yield* HttpRouter.params,
      query: new URLSearchParams(request.url.slice(pathOf(request.url).length)),
      ...sent,
      csrfToken: csrf.token,
      member,
      background,
    }
    return yield* admit(route, call, request).pipe(
      Effect.catchAll((error) =>
        Effect.succeed<Outcome>({ ...refused(call, statusOf[error.code], error.message), ...statusAndHeaders(error) }),
      ),
      Effect.flatMap((outcome) =>
        respond(
          { ...call, csrfToken: bySession.token },
          { ...outcome, cookies: [...csrf.cookies, ...(outcome.cookies ?? [])] },
        ),
      ),
      Effect.locally(currentActor, member?.actor ?? null),
    )
  }).pipe(Effect.catchAll((error) => refusalResponse(toRefusal(error))))
