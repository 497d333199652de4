import * as Cookies from "@effect/platform/Cookies"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { NotFound } from "@get-installer/core"
import { Access, type Person } from "@get-installer/core/host"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import type { Provider } from "../../../http/sign-in-methods.js"
import { makeThrottledLog } from "../../../http/throttled-log.js"
import type { Call, Handler, PageWork, Redirect } from "../../frame/route.js"
import { enter } from "../accounts/enter.js"
import { beginAttempt, takeAttempt } from "./attempts.js"
import type * as Client from "./client.js"

class ProviderFailed extends Data.TaggedError("ProviderFailed")<{ readonly message: string }> {}

const logError = makeThrottledLog()

const providerOf = ({ visit }: Call): Effect.Effect<Provider, NotFound> =>
  visit.signIn.provider === undefined
    ? new NotFound({ message: "This server has no single sign-on." })
    : Effect.succeed(visit.signIn.provider)

// Loaded here, so that a server without single sign-on never pays for openid-client.
const ask = <A>(provider: Provider, use: (client: typeof Client) => Promise<A>): Effect.Effect<A, ProviderFailed> =>
  Effect.flatMap(
    Effect.promise(() => import("./client.js")),
    (client) =>
      Effect.tryPromise({
        try: () => use(client),
        catch: (error) =>
          new ProviderFailed({ message: `Single sign-on at ${provider.issuer} failed: ${client.causeOf(error)}` }),
      }),
  ).pipe(Effect.tapError(({ message }) => logError(message)))

// A redirect takes the code out of the address bar, where a reload would send it again.
const turnedAway = (title: string, ...details: ReadonlyArray<string>): Redirect => ({
  to: "/admin/login",
  notes: [{ tone: "bad", title, details }],
})

const failed = ({ message }: ProviderFailed): Effect.Effect<Redirect> =>
  Effect.succeed(turnedAway("The sign-in did not work.", message))

/** Sends the browser to the provider. A link leads here, since `form-action` stops a form's redirect to another site. */
export const beginSingleSignOn: Handler<Call> = (call) =>
  Effect.gen(function* () {
    const provider = yield* providerOf(call)
    const { attempt, kept } = yield* beginAttempt(call)
    const address = yield* ask(provider, (client) => client.addressFor(provider, attempt))
    return { response: HttpServerResponse.redirect(address, { status: 303, cookies: Cookies.fromIterable([kept]) }) }
  }).pipe(Effect.catchTag("ProviderFailed", failed))

const refuse = ({ subject, names, groups }: Person, message: string): Effect.Effect<Redirect> =>
  Effect.logWarning("Single sign-on refused someone who is in no listed group.").pipe(
    Effect.annotateLogs({ subject, name: names[0], groups: groups.slice(0, 100) }),
    Effect.as(
      turnedAway(
        message,
        groups.length > 0 ? `Your groups are: ${groups.join(", ")}` : "The provider named no groups.",
      ),
    ),
  )

const admit = (call: Call, person: Person, { roles }: Provider): PageWork<Redirect> =>
  Effect.flatMap(Access, (access) => access.signInPerson(person, roles)).pipe(
    Effect.flatMap((session) => enter(call, { session })),
    Effect.catchTag("Forbidden", ({ message }) => refuse(person, message)),
  )

/** Signs in the person whom the provider sent back. The `state` does here what a form's CSRF token does. */
export const finishSingleSignOn: Handler<Call> = (call) =>
  Effect.gen(function* () {
    const provider = yield* providerOf(call)
    const taken = yield* takeAttempt(call)
    if (taken === undefined) {
      return turnedAway("This sign-in has expired, or began elsewhere.", "Allow cookies for this site, and try again.")
    }
    const answer = yield* ask(provider, (client) => client.personFor(provider, taken.attempt, call.query)).pipe(
      Effect.matchEffect({ onFailure: failed, onSuccess: (person) => admit(call, person, provider) }),
    )
    return { ...answer, cookies: [...(answer.cookies ?? []), taken.rest] }
  })
