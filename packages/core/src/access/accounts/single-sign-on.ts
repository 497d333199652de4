import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { currentActor, type Role } from "../../domain/callers/actor.js"
import { maxNameLength, parseName } from "../../domain/callers/name.js"
import { roles } from "../../domain/callers/roles.js"
import { Forbidden } from "../../domain/errors.js"
import { audit } from "../../records/audit.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import { type AccountRow, accounts } from "./account.js"
import { deleteAccount, insertAccount } from "./manage.js"
import { actorOf, beginSession, type Session } from "./sessions.js"
import { endSetUp } from "./set-up.js"

/** Someone whom an identity provider has just vouched for. */
export interface Person {
  readonly issuer: string
  /** The provider's own id for them, which outlasts their name. */
  readonly subject: string
  /** What they are called there, the best name first. */
  readonly names: ReadonlyArray<string>
  readonly groups: ReadonlyArray<string>
}

/** The role that each of a provider's groups gives. */
export type GroupRoles = ReadonlyMap<string, Role>

const highestRole = ({ groups }: Person, given: GroupRoles): Role | undefined =>
  roles.findLast((role) => groups.some((group) => given.get(group) === role))

const roomForSuffix = " (sso 9999)".length

// People choose their own names at many providers, so a name never leads to an account that exists.
const freeName = ({ names, subject }: Person): Stored<string> =>
  Effect.gen(function* () {
    const [wanted = "user"] = [...names, subject].flatMap((name) =>
      Either.match(parseName([...name].slice(0, maxNameLength - roomForSuffix).join(""), "username"), {
        onLeft: () => [],
        onRight: (valid) => [valid],
      }),
    )
    for (let taken = 0; ; taken++) {
      const username = taken === 0 ? wanted : `${wanted} (sso${taken === 1 ? "" : ` ${taken}`})`
      if ((yield* accounts.count({ username })) === 0) return username
    }
  })

// The provider has the last word, even on the last admin.
const followRole = (row: AccountRow, role: Role): Stored<AccountRow> =>
  Effect.gen(function* () {
    if (role === row.role) return row
    yield* accounts.update({ id: row.id }, { role })
    yield* audit("account.role", row.username, `${row.role} → ${role}, by its groups`)
    return { ...row, role }
  })

const admit = (person: Person, role: Role, known: AccountRow | undefined): Stored<Session> =>
  Effect.gen(function* () {
    const { issuer, subject } = person
    const username = known?.username ?? (yield* freeName(person))
    const save = known ? followRole(known, role) : insertAccount(username, { issuer, subject }, role)
    const row = yield* Effect.locally(save, currentActor, actorOf({ username, role }))
    if (role === "admin") yield* endSetUp
    return yield* beginSession(row)
  })

const dismiss = (row: AccountRow): Stored<void> =>
  Effect.locally(deleteAccount(row, "it is in no listed group any more"), currentActor, actorOf(row))

/**
 * Signs a person in with the highest role of their groups, and makes their account the first time. Someone in no listed
 * group is refused, and loses any account and sessions that they had.
 */
export const signInPerson = (person: Person, given: GroupRoles): Stored<Session, Forbidden> =>
  Effect.gen(function* () {
    const role = highestRole(person, given)
    const find = accounts.first({ issuer: person.issuer, subject: person.subject })
    if (role !== undefined) return yield* transaction(Effect.flatMap(find, (known) => admit(person, role, known)))
    yield* transaction(Effect.flatMap(find, (known) => (known ? dismiss(known) : Effect.void)))
    return yield* new Forbidden({ message: "You are in no group that may use this server." })
  })
