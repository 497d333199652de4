import * as Either from "effect/Either"
import { InvalidInput } from "../errors.js"
import { type Extension, hasFileEnding } from "./endings.js"
import { placeholder } from "./versioned.js"

const maxPathBytes = 512
const reservedFolders = ["admin", "api/v1", "hooks", ".well-known"]
const reservedRoutes = ["healthz", "readyz", "metrics"]

const tidy = (input: string): string => input.trim().replaceAll("\\", "/").replace(/^\/+/, "")

const faultOfAnyPath = (path: string): string | undefined => {
  if (path === "") return "Path cannot be empty."
  if (/[\p{Cc}\p{Cs}]/u.test(path) || path.split("/").some((part) => part === "" || part === "." || part === "..")) {
    return "Path contains an invalid segment."
  }
  return Buffer.byteLength(path) > maxPathBytes ? `Path is longer than ${maxPathBytes} bytes.` : undefined
}

/** Whether a path has one of the two usual endings of an install script. */
export const hasScriptEnding = (path: string): boolean => /\.(?:sh|ps1)$/.test(path)

const faultOfEnding = (path: string, extensions: ReadonlyArray<Extension>): string | undefined =>
  extensions.some((ending) => path.endsWith(ending))
    ? undefined
    : `Public path must end with ${extensions.join(" or ")}.`

const faultOfPublicPath = (path: string): string | undefined => {
  // Left by input such as "/ a.sh". Kept, it would be a path that can't be typed again, since typing trims.
  if (/^\s/.test(path)) return "Path contains an invalid segment."
  const reserved = reservedFolders.find((folder) => path.startsWith(`${folder}/`))
  if (reserved !== undefined) return `Public path cannot be under ${reserved}/, which the server uses itself.`
  if (/[?#%]/.test(path)) return "Public path cannot contain ?, # or %, which have their own meaning in a URL."
  if (path.split("/").at(-2)?.startsWith("@")) {
    return "Public path cannot have a folder beginning with @ directly above the file name: that is where versions go."
  }
  return undefined
}

/** Why a tidied path can't be an alias, if it can't. Unlike a public path, it needs no ending and may be empty. */
export const faultOfAliasPath = (path: string): string | undefined => {
  if (path === "") return undefined
  if ([...reservedFolders, ...reservedRoutes].includes(path)) return `The server uses /${path} itself.`
  return faultOfAnyPath(path) ?? faultOfPublicPath(path)
}

const faultOfPlaceholder = (path: string): string | undefined =>
  path.includes(placeholder) ? `Public path cannot contain ${placeholder}. Put that in an alias.` : undefined

const accept = (path: string, field: string, fault: string | undefined): Either.Either<string, InvalidInput> =>
  fault === undefined ? Either.right(path) : Either.left(new InvalidInput({ field, message: fault }))

/** The stored form of a public path, whether or not it is a valid one. */
export const tidyPublicPath = (input: string): string => tidy(input).normalize("NFC")

/** Checks a public path that a person typed, and gives its stored form. */
export const parsePublicPath = (
  input: string,
  extensions: ReadonlyArray<Extension> = [".sh"],
): Either.Either<string, InvalidInput> => {
  const path = tidyPublicPath(input)
  return accept(
    path,
    "publicPath",
    faultOfAnyPath(path) ?? faultOfEnding(path, extensions) ?? faultOfPublicPath(path) ?? faultOfPlaceholder(path),
  )
}

/** Checks what the server relies on in any public path, whatever its ending, and gives its stored form. */
export const requireServable = (input: string): Either.Either<string, InvalidInput> => {
  const path = tidyPublicPath(input)
  return accept(path, "publicPath", faultOfAnyPath(path) ?? faultOfAliasPath(path) ?? faultOfPlaceholder(path))
}

/** Checks the path of a file in a repository, and gives its stored form. */
export const parseRepositoryPath = (input: string): Either.Either<string, InvalidInput> => {
  const path = tidy(input.trim().replace(/^\.[/\\]/, ""))
  return accept(path, "repositoryFilePath", faultOfAnyPath(path))
}

/** Checks what a token is to be limited to: a public path, or else a folder, which is stored with a final `/`. */
export const parsePathLimit = (
  input: string,
  extensions: ReadonlyArray<Extension> = [],
): Either.Either<string, InvalidInput> => {
  const path = tidyPublicPath(input)
  const bare = path.replace(/\/$/, "")
  const limit = hasFileEnding(path) || extensions.some((ending) => path.endsWith(ending)) ? path : `${bare}/`
  const pattern = bare.includes("*") ? "Give a folder such as tools/, not a pattern." : undefined
  // A folder is a valid one if a script can be in it.
  const sample = limit.endsWith("/") ? `${limit}folder/script.sh` : limit
  return accept(limit, "path", faultOfAnyPath(bare) ?? pattern ?? faultOfPublicPath(sample))
}

/** Whether a public path is within what `parsePathLimit` gave. */
export const isWithin = (publicPath: string, limit: string): boolean =>
  limit.endsWith("/") ? publicPath.startsWith(limit) : publicPath === limit

/** A request's path without doubled slashes or a final one. */
export const withoutSpareSlashes = (requestPath: string): string =>
  requestPath.includes("//") || (requestPath.endsWith("/") && requestPath !== "/")
    ? requestPath.replace(/\/+/g, "/").replace(/(?<=.)\/$/s, "")
    : requestPath

/** The public path that a request names, percent-decoded once; undefined when it can't name one. */
export const decodeRequestPath = (requestPath: string): string | undefined => {
  if (!requestPath.startsWith("/")) return undefined
  const path = requestPath.slice(1)
  if (!/[%\u0080-\uffff]/.test(path)) return path
  // Some clients send UTF-8 unescaped, and Node hands it over one byte to a character.
  const escaped = path.replace(/[\u0080-\u00ff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
  try {
    return decodeURIComponent(escaped).normalize("NFC")
  } catch {
    return undefined
  }
}

/** A path's last segment. */
export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1)
