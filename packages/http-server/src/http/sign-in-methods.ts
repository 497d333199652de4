import type { Role } from "@get-installer/core"
import type { GroupRoles } from "@get-installer/core/host"
import { roles } from "@get-installer/core/text"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"

/** An OpenID Connect provider. Register `/admin/oidc/callback`, after any prefix, as the redirect address there. */
export interface OidcOptions {
  /** The provider's address, such as `https://git.example.com`. Plain HTTP is only for loopback. */
  readonly issuer: string
  readonly clientId: string
  readonly clientSecret: string
  /** The role that each group gives, such as `{ "ops:owners": "admin" }`. The highest wins; with none, a person is refused. */
  readonly roles: Readonly<Record<string, Role>>
}

/** How people sign in to the admin pages. */
export interface SignInOptions {
  /** Single sign-on. Default: none. */
  readonly oidc?: OidcOptions | undefined
  /** Whether accounts can sign in with a password. API tokens work either way. Default: true. */
  readonly passwordSignIn?: boolean | undefined
}

/** Whether an address is on this machine. */
export const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)

/** Whether a secret can be sent to an address without others reading it on the way. */
export const isPrivateChannel = (url: URL): boolean =>
  url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url))

/** What `isIssuer` takes, for messages. */
export const issuerRule =
  "the provider's https address, like https://git.example.com, without /.well-known/… (http is only for loopback)"

/** Whether text can name a provider. Given a `.well-known` address, openid-client would not check whose answer it gets. */
export const isIssuer = (text: string): boolean =>
  /^https?:\/\/[^\s/?#@]+(\/[^\s?#]*)?$/i.test(text) &&
  URL.canParse(text) &&
  !new URL(text).pathname.includes("/.well-known/") &&
  isPrivateChannel(new URL(text))

const Filled = Schema.String.pipe(Schema.filter((text) => text.trim() !== "", { message: () => "Expected some text" }))

/** The Schemas of `SignInOptions`. */
export const signInFields: {
  readonly oidc: Schema.optional<Schema.Schema<OidcOptions>>
  readonly passwordSignIn: Schema.optional<typeof Schema.Boolean>
} = {
  oidc: Schema.optional<Schema.Schema<OidcOptions>>(
    Schema.Struct({
      issuer: Schema.String.pipe(Schema.filter(isIssuer, { message: () => `Expected ${issuerRule}` })),
      clientId: Filled,
      clientSecret: Filled,
      roles: Schema.Record({ key: Schema.String, value: Schema.Literal(...roles) }).pipe(
        Schema.filter((given) => Object.keys(given).length > 0, { message: () => "Expected at least one group" }),
      ),
    }),
  ),
  passwordSignIn: Schema.optional(Schema.Boolean),
}

/** A provider, as the pages use it. */
export interface Provider {
  /** As it was given, since a final `/` matters to the provider. */
  readonly url: URL
  /** As accounts record it. */
  readonly issuer: string
  readonly clientId: string
  readonly clientSecret: Redacted.Redacted<string>
  readonly roles: GroupRoles
}

/** The ways in that are open. */
export interface SignInMethods {
  readonly passwords: boolean
  readonly provider: Provider | undefined
}

/** The methods that some checked options come to. */
export const signInMethodsOf = ({ oidc, passwordSignIn = true }: SignInOptions): SignInMethods => ({
  passwords: passwordSignIn,
  provider: oidc && {
    url: new URL(oidc.issuer),
    issuer: new URL(oidc.issuer).href.replace(/\/+$/, ""),
    clientId: oidc.clientId,
    clientSecret: Redacted.make(oidc.clientSecret),
    roles: new Map(Object.entries(oidc.roles)),
  },
})
