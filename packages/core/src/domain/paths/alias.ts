import { domainToASCII } from "node:url"
import * as Either from "effect/Either"
import { InvalidInput } from "../errors.js"
import { proofEndings } from "./command.js"
import type { Extension } from "./endings.js"
import { faultOfAliasPath, hasScriptEnding, tidyPublicPath } from "./paths.js"
import { faultOfTemplate, overlaps, placeholder } from "./versioned.js"

/** A second address of a mapping. */
export interface AliasAddress {
  /** Empty for every host name. */
  readonly host: string
  /** Without the leading `/`, so empty for the root. */
  readonly path: string
}

/** An alias as it is shown and stored: `/`, `/tool` or `get.tool.dev/`. */
export const formatAlias = ({ host, path }: AliasAddress): string => `${host}/${path}`

/** Whether two addresses have a URL in common, on some host name. */
export const sharesUrls = (a: AliasAddress, b: AliasAddress): boolean =>
  (a.host === b.host || a.host === "" || b.host === "") && overlaps(a.path, b.path)

/** A host name as aliases have it: in lower case, with no port or final dot. */
export const tidyHost = (host: string): string => host.toLowerCase().replace(/\.?(:\d*)?$/, "")

const refusal = (typed: string, why: string): Either.Either<never, InvalidInput> =>
  Either.left(
    new InvalidInput({ field: "aliases", message: `The alias ${JSON.stringify(typed.trim())} can't be used. ${why}` }),
  )

/** Understands `/`, `tool`, `get.tool.dev/` or a URL. A first segment with a dot and no `/` before it is a host name. */
export const parseAlias = (typed: string): Either.Either<AliasAddress, InvalidInput> => {
  const input = typed.trim()
  const refuse = (why: string): Either.Either<never, InvalidInput> => refusal(typed, why)
  if (input === "") return refuse('Give "/" for the root.')
  if (/^[^/\\]*\.[^/\\]*$/.test(input) && !hasScriptEnding(input) && !input.includes(placeholder)) {
    return refuse(`Write "${input}/" for a host name, or "/${input}" for a path.`)
  }
  const [, name, rest = input] =
    /^https?:\/\/([^/]*)(.*)$/is.exec(input) ?? /^(localhost(?::\d+)?|[^/\\]*\.[^/\\]*)(\/.*)$/s.exec(input) ?? []
  if (name?.includes(placeholder)) return refuse(`${placeholder} can be in its path, but not in its host name.`)
  // `domainToASCII` would silently stop at these.
  const host = name === undefined || /[?#\\]/.test(name) ? "" : domainToASCII(tidyHost(name))
  if (name !== undefined && !/^(?=.{1,253}$)(localhost|[a-z\d_-]+(\.[a-z\d_-]+)+)$/.test(host))
    return refuse("Its host must be a name such as get.tool.dev.")
  const path = tidyPublicPath(rest.replace(/\/$/, ""))
  const fault = faultOfAliasPath(path) ?? faultOfTemplate(path)
  return fault === undefined ? Either.right({ host, path }) : refuse(fault)
}

/** Checks a new alias. It may end as a proof does, and so hide one, only where a mapping's own path may. */
export const parseNewAlias = (
  typed: string,
  extensions: ReadonlyArray<Extension>,
): Either.Either<AliasAddress, InvalidInput> =>
  Either.flatMap(parseAlias(typed), (address) => {
    const proof = proofEndings.find((ending) => address.path.endsWith(ending))
    return proof === undefined || extensions.some((ending) => address.path.endsWith(ending))
      ? Either.right(address)
      : refusal(
          typed,
          `It cannot end with ${proof}, which is put after a script's address, unless APP_EXTENSIONS has that.`,
        )
  })

/** How those aliases were understood that could be either a file or a host name, since `.sh` is a domain too. */
export const aliasNotices = (typed: ReadonlyArray<string>): ReadonlyArray<string> =>
  typed
    .map((alias) => alias.trim())
    .filter((alias) => /^[\w.-]+\.sh$/.test(alias))
    .map((alias) => `The alias ${alias} is taken as the path /${alias}. For a host name, write "${alias}/".`)

/** How many aliases a mapping can have. */
export const maxAliases = 100
