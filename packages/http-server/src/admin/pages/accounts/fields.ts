import { Forbidden, InvalidInput, type Role, type TokenRole } from "@get-installer/core"
import { roles } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { given } from "../../frame/browser/typed.js"
import type { Call } from "../../frame/route.js"
import type { Field } from "../../frame/views/form.js"

const abilities: Readonly<Record<TokenRole, string>> = {
  download: "download: only gets private scripts",
  viewer: "viewer: reads",
  publisher: "publisher: also syncs and chooses the live version",
  admin: "admin: does everything",
}

/** The choice of a role, among those of accounts or of tokens. */
export const roleField = (value: Role, offered: ReadonlyArray<TokenRole> = roles): Field => ({
  kind: "choice",
  name: "role",
  label: "Role",
  value,
  choices: Object.fromEntries(offered.map((role) => [role, abilities[role]])),
})

/** The role that a form chose among some, if it chose one. */
export const choiceIn = <Known extends TokenRole>(
  form: URLSearchParams,
  offered: ReadonlyArray<Known>,
): Effect.Effect<Known | undefined, InvalidInput> => {
  const typed = given(form, "role")
  const role = offered.find((known) => known === typed)
  return role === typed
    ? Effect.succeed(role)
    : new InvalidInput({ field: "role", message: `The role must be one of ${offered.join(", ")}.` })
}

/** The role that a form chose for an account, if it chose one. */
export const roleIn = (form: URLSearchParams): Effect.Effect<Role | undefined, InvalidInput> => choiceIn(form, roles)

/** Fails where passwords are turned off. */
export const requirePasswords = ({ visit }: Call): Effect.Effect<void, Forbidden> =>
  visit.signIn.passwords ? Effect.void : new Forbidden({ message: "Passwords are turned off on this server." })

/** A field for a password that is being chosen. */
export const newPasswordField = (name: string, label: string): Field => ({
  kind: "secret",
  name,
  label,
  autocomplete: "new-password",
  hint: "At least 8 characters.",
})

/** A secret as it was typed, spaces and all. */
export const secretIn = (form: URLSearchParams, name: string): Redacted.Redacted<string> =>
  Redacted.make(form.get(name) ?? "")
