import { InvalidInput, type Role } from "@get-installer/core"
import { roles } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { given } from "../browser/typed.js"
import type { Field } from "../views/form.js"

const abilities: Readonly<Record<Role, string>> = {
  viewer: "viewer: reads",
  publisher: "publisher: also syncs",
  admin: "admin: does everything",
}

/** The choice of a role, for an account or an API token. */
export const roleField = (value: Role): Field => ({
  kind: "choice",
  name: "role",
  label: "Role",
  value,
  choices: abilities,
})

/** The role that a form chose, if it chose one. */
export const roleIn = (form: URLSearchParams): Effect.Effect<Role | undefined, InvalidInput> => {
  const typed = given(form, "role")
  const role = roles.find((known) => known === typed)
  return role === typed
    ? Effect.succeed(role)
    : new InvalidInput({ field: "role", message: `The role must be one of ${roles.join(", ")}.` })
}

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
