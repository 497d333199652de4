import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Redacted from "effect/Redacted"
import type { Actor } from "../domain/callers/actor.js"
import { Catalog } from "../ports/catalog.js"
import type { OperationError } from "../records/operation.js"
import { capture } from "../records/operation.js"
import { hasCatalogSecret } from "../records/secrets/check.js"
import { Cipher } from "../records/secrets/cipher.js"
import { authenticateToken } from "../records/tokens/authenticate.js"
import type { Session } from "./accounts/sessions.js"
import { findSession, signOut } from "./accounts/sessions.js"
import type { SetUp } from "./accounts/set-up.js"
import { checkSetUp, completeSetUp, needsSetUp, offerSetUp } from "./accounts/set-up.js"
import type { PasswordChange, SignedIn, SignIn } from "./accounts/sign-in.js"
import { changePassword, signIn } from "./accounts/sign-in.js"
import { type GroupRoles, type Person, signInPerson } from "./accounts/single-sign-on.js"

type Secret = Redacted.Redacted<string>
type Answer<A> = Effect.Effect<A, OperationError>

/** How a server finds out who is calling. These need no actor, since they are the way to get one. */
export class Sessions extends Context.Tag("@get-installer/Sessions")<
  Sessions,
  {
    readonly needsSetUp: Answer<boolean>
    readonly offerSetUp: Answer<Secret | undefined>
    readonly checkSetUp: (key: Secret) => Answer<void>
    readonly completeSetUp: (input: SetUp) => Answer<SignedIn>
    readonly signIn: (input: SignIn) => Answer<SignedIn>
    readonly signInPerson: (person: Person, roles: GroupRoles) => Answer<Session>
    readonly findSession: (key: Secret) => Answer<Session | undefined>
    readonly signOut: (session: Session) => Answer<void>
    readonly changePassword: (session: Session, change: PasswordChange) => Answer<void>
    readonly authenticateToken: (token: Secret) => Answer<Actor>
    /** A signature that every process with this `APP_SECRET` agrees on. Begin the text with what it is for. */
    readonly sign: (text: string) => Answer<string>
    /** Whether `APP_SECRET` is the one that the catalog was first served with. */
    readonly hasCatalogSecret: Answer<boolean>
  }
>() {
  static readonly layer: Layer.Layer<Sessions, never, Catalog | Cipher> = Layer.effect(
    Sessions,
    Effect.map(capture<Catalog | Cipher>(Context.pick(Catalog, Cipher)), (run) => ({
      needsSetUp: run(needsSetUp),
      offerSetUp: run(offerSetUp),
      checkSetUp: (key) => run(checkSetUp(key)),
      completeSetUp: (input) => run(completeSetUp(input)),
      signIn: (input) => run(signIn(input)),
      signInPerson: (person, roles) => run(signInPerson(person, roles)),
      findSession: (key) => run(findSession(key)),
      signOut: (session) => run(signOut(session)),
      changePassword: (session, change) => run(changePassword(session, change)),
      authenticateToken: (token) => run(authenticateToken(token)),
      sign: (text) => run(Effect.flatMap(Cipher, (cipher) => cipher.sign(text))),
      hasCatalogSecret: run(hasCatalogSecret),
    })),
  )
}
