import * as HttpServerResponse from "@effect/platform/HttpServerResponse"

type RequestHeader =
  | "accept"
  | "accept-encoding"
  | "authorization"
  | "host"
  | "range"
  | "if-range"
  | "if-match"
  | "if-none-match"
  | "if-modified-since"
  | "if-unmodified-since"

/** The headers that can change a public reply, by their lower-case names. */
export type RequestHeaders = { readonly [name in RequestHeader]?: string | undefined } & Readonly<
  Record<string, unknown>
>

/** What a public reply depends on besides the path. Node's and Effect's requests both fit, so neither is copied. */
export interface PublicRequest {
  readonly method?: string | undefined
  readonly headers: RequestHeaders
}

/** A whole response, for any transport. It may be sent many times; the transport leaves the body out for HEAD. */
export interface Reply {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array | undefined
}

/** Whether the method is one that public routes answer. */
export const isRead = (method: string | undefined): boolean => method === "GET" || method === "HEAD"

/** The same reply as Effect's response. */
export const toServerResponse = ({ status, headers, body }: Reply): HttpServerResponse.HttpServerResponse =>
  body === undefined
    ? HttpServerResponse.empty({ status, headers })
    : HttpServerResponse.uint8Array(body, { status, headers })
