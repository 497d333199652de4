import type { Role } from "@get-installer/core"
import { setting, textSetting } from "@get-installer/core/adapter"
import { switchSetting } from "@get-installer/core/host"
import { roles } from "@get-installer/core/text"
import type { OidcOptions, ServeOptions } from "@get-installer/http-server"
import { isIssuer, issuerRule } from "@get-installer/http-server/host"
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Either from "effect/Either"

const rolesRule =
  `a list like ops:owners=admin,ops=publisher, with each group once and one of the roles ${roles.join(", ")} ` +
  "(write a comma in a group's name as \\,)"

// A group's name may hold any sign, so the role is what follows the last "=".
const parseRoles = (text: string): OidcOptions["roles"] | undefined => {
  const given = new Map<string, Role>()
  for (const entry of text.split(/(?<!\\),|\n/).filter((part) => part.trim() !== "")) {
    const [, group = "", named] =
      /^(.*)=([^=]*)$/.exec(entry.trim().replaceAll("\\,", ","))?.map((part) => part.trim()) ?? []
    const role = roles.find((known) => known === named)
    if (group === "" || role === undefined || given.has(group)) return undefined
    given.set(group, role)
  }
  return given.size > 0 ? Object.fromEntries(given) : undefined
}

const oidcSetting: Config.Config<OidcOptions | undefined> = Config.mapOrFail(
  Config.all({
    APP_OIDC_ISSUER: setting("APP_OIDC_ISSUER", issuerRule, (text) => (isIssuer(text) ? text : undefined)),
    APP_OIDC_CLIENT_ID: textSetting("APP_OIDC_CLIENT_ID"),
    APP_OIDC_CLIENT_SECRET: textSetting("APP_OIDC_CLIENT_SECRET"),
    APP_OIDC_ROLES: setting("APP_OIDC_ROLES", rolesRule, parseRoles),
  }),
  (given) => {
    const { APP_OIDC_ISSUER: issuer, APP_OIDC_CLIENT_ID: clientId, APP_OIDC_CLIENT_SECRET: clientSecret } = given
    if (issuer && clientId && clientSecret && given.APP_OIDC_ROLES) {
      return Either.right({ issuer, clientId, clientSecret, roles: given.APP_OIDC_ROLES })
    }
    if (!Object.values(given).some(Boolean)) return Either.right(undefined)
    const missing = Object.entries(given).flatMap(([name, value]) => (value === undefined ? [name] : []))
    return Either.left(ConfigError.InvalidData([], `Single sign-on also needs ${missing.join(" and ")}.`))
  },
)

/** `APP_OIDC_*` and `APP_PASSWORD_SIGN_IN` */
export const signInSettings: Config.Config<Pick<ServeOptions, "oidc" | "passwordSignIn">> = Config.all({
  oidc: oidcSetting,
  passwordSignIn: switchSetting("APP_PASSWORD_SIGN_IN"),
})
