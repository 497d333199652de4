import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import { findSession, type Session, signOut } from "../access/accounts/sessions.js"
import { checkSetUp, completeSetUp, needsSetUp, offerSetUp, type SetUp } from "../access/accounts/set-up.js"
import { changePassword, type PasswordChange, type SignedIn, type SignIn, signIn } from "../access/accounts/sign-in.js"
import { type JobService, makeJobs } from "../automation/jobs/service.js"
import type { Actor } from "../domain/callers/actor.js"
import type * as Opaque from "../domain/opaque.js"
import { hasCatalogSecret } from "../records/secrets/check.js"
import { Cipher } from "../records/secrets/cipher.js"
import { authenticateToken } from "../records/tokens/authenticate.js"
import type { OperationError, Services } from "../records/work.js"

type Secret = Redacted.Redacted<string>
type Answer<A> = Effect.Effect<A, OperationError>

/** How a server finds out who is calling. These need no actor, since they are the way to get one. */
export interface AccessService {
  readonly needsSetUp: Answer<boolean>
  readonly offerSetUp: Answer<Secret | undefined>
  readonly checkSetUp: (key: Secret) => Answer<void>
  readonly completeSetUp: (input: SetUp) => Answer<SignedIn>
  readonly signIn: (input: SignIn) => Answer<SignedIn>
  readonly findSession: (key: Secret) => Answer<Session | undefined>
  readonly signOut: (session: Session) => Answer<void>
  readonly changePassword: (session: Session, change: PasswordChange) => Answer<void>
  readonly authenticateToken: (token: Secret) => Answer<Actor>
  /** A signature that every process with this `APP_SECRET` agrees on. Begin the text with what it is for. */
  readonly sign: (text: string) => Answer<string>
  /** Whether `APP_SECRET` is the one that the catalog was first served with. */
  readonly hasCatalogSecret: Answer<boolean>
  /** Webhooks and schedules, which act with no caller. */
  readonly jobs: JobService
}

export type Access = Opaque.Access

export const Access: Context.Tag<Access, AccessService> = Context.GenericTag("@get-installer/Access")

/** The service, over core's own. */
export const makeAccess = (services: Context.Context<Services>): AccessService => {
  const run = Effect.provide(services)
  return {
    needsSetUp: run(needsSetUp),
    offerSetUp: run(offerSetUp),
    checkSetUp: (key) => run(checkSetUp(key)),
    completeSetUp: (input) => run(completeSetUp(input)),
    signIn: (input) => run(signIn(input)),
    findSession: (key) => run(findSession(key)),
    signOut: (session) => run(signOut(session)),
    changePassword: (session, change) => run(changePassword(session, change)),
    authenticateToken: (token) => run(authenticateToken(token)),
    sign: (text) => run(Context.get(services, Cipher).sign(text)),
    hasCatalogSecret: run(hasCatalogSecret),
    jobs: makeJobs(services),
  }
}
