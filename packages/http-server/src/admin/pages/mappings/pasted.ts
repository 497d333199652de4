import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { Mapping } from "@get-installer/core"
import { parseAddress } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { given } from "../../frame/browser/typed.js"
import type { Handler } from "../../frame/route.js"
import type { Changes } from "./options.js"

/** The hidden field in which the page's script says that it has replaced the prefilled ref and file. */
export const filledField = "filledFromAddress"

interface Reading {
  readonly gitRef: string
  readonly repositoryFilePath: string
  /** Given when these three say all that the address does. Otherwise core must ask the host, and needs the address. */
  readonly repositoryUrl: string | undefined
}

const likeliestReading = (form: URLSearchParams): Reading | undefined => {
  const address = Either.getOrUndefined(parseAddress(form.get("repositoryUrl") ?? ""))
  if (address?.page === undefined) return undefined
  const [{ ref = "", file, kind }, ...others] = address.page.readings
  const isFolder = address.page.isFolder || file === ""
  const isWhole = !isFolder && others.length === 0 && kind === undefined && address.token === undefined
  return { gitRef: ref, repositoryFilePath: isFolder ? "" : file, repositoryUrl: isWhole ? address.url : undefined }
}

/** Whether an address is that of a page, and so says which ref it means. */
export const namesRef = (address: string): boolean => Either.getOrUndefined(parseAddress(address))?.page !== undefined

/** With a file's address in the form, takes back a ref and a file that nobody typed, so that the address decides. */
export const untypedFields = (form: URLSearchParams, mapping: Mapping | undefined): Changes => {
  const reading = likeliestReading(form)
  if (reading === undefined) return {}
  const prefilled = { gitRef: mapping?.gitRef, repositoryFilePath: mapping?.repositoryFilePath }
  const offered = given(form, filledField) ? reading : prefilled
  return {
    ...(given(form, "gitRef") === offered.gitRef && { gitRef: undefined }),
    ...(given(form, "repositoryFilePath") === offered.repositoryFilePath && { repositoryFilePath: undefined }),
  }
}

/** Tells the page's script what a pasted address means, so that it needs no parser of its own. No host is asked. */
export const readAddress: Handler = ({ form }) =>
  Effect.succeed({ response: HttpServerResponse.unsafeJson(likeliestReading(form) ?? null) })
