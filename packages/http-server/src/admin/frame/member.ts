import { Forbidden } from "@get-installer/core"
import type { Actor, Session } from "@get-installer/core/host"
import * as Effect from "effect/Effect"

/** Someone who is signed in: with an account here, or as one of the host's users. */
export interface Member {
  readonly actor: Actor
  /** A host's user has none, even if an account has the same name. */
  readonly session: Session | undefined
}

const notOurs = new Forbidden({
  message: "You are signed in through the application. Sign out, or change your password, there.",
})

/** The session, for the pages that are about one's own account. */
export const ownSession = ({ session }: Member): Effect.Effect<Session, Forbidden> =>
  session === undefined ? Effect.fail(notOurs) : Effect.succeed(session)

/** The session, for the page that changes one's own password. */
export const passwordSession = (member: Member): Effect.Effect<Session, Forbidden> =>
  Effect.filterOrFail(
    ownSession(member),
    ({ account }) => account.issuer === undefined,
    ({ account }) => new Forbidden({ message: `You sign in through ${account.issuer}. Change your password there.` }),
  )
