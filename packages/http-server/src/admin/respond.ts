import * as Cookies from "@effect/platform/Cookies"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import type { Html } from "../html/html.js"
import type { Refusal } from "../http/refusal.js"
import { Visit } from "../http/visit.js"
import { dropCookie } from "./frame/browser/cookies.js"
import { flash } from "./frame/browser/flash.js"
import type { Answer, Call, PageWork } from "./frame/route.js"
import { layout } from "./frame/views/layout.js"
import { problemView } from "./frame/views/problem.js"
import { describeSync } from "./pages/syncs/describe.js"

/** An answer, with what the guard adds to it. */
export interface Outcome {
  readonly answer: Answer
  readonly status?: number
  readonly headers?: Readonly<Record<string, string>>
  readonly cookies?: ReadonlyArray<Cookies.Cookie>
}

/** What every response of the admin pages has. */
export const safetyHeaders: Readonly<Record<string, string>> = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
}

const pageResponse = (page: Html, status: number): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(page.toString(), { status, contentType: "text/html; charset=utf-8" })

const finish = (
  response: HttpServerResponse.HttpServerResponse,
  headers: Readonly<Record<string, string>> = {},
  cookies: ReadonlyArray<Cookies.Cookie> = [],
): HttpServerResponse.HttpServerResponse =>
  response.pipe(
    HttpServerResponse.setHeaders({ ...safetyHeaders, ...headers }),
    HttpServerResponse.mergeCookies(Cookies.fromIterable(cookies)),
  )

/** Turns an outcome into a response. A redirect stores its notes, and a page shows those that wait. */
export const respond = (
  call: Call,
  { answer, status = 200, headers, cookies = [] }: Outcome,
): PageWork<HttpServerResponse.HttpServerResponse> =>
  Effect.gen(function* () {
    if ("response" in answer) return finish(answer.response, headers, cookies)
    if ("to" in answer) {
      const stored = answer.notes?.length ? [yield* flash.write(call, answer.notes)] : []
      const response = HttpServerResponse.redirect(call.url(answer.to), { status: 303 })
      return finish(response, {}, [...cookies, ...(answer.cookies ?? []), ...stored])
    }
    const notes = status === 200 ? ((yield* flash.read(call)) ?? []) : []
    const messages = (yield* Effect.forEach(notes, (note) =>
      "tone" in note ? Effect.succeed([note]) : call.member === undefined ? Effect.succeed([]) : describeSync(note),
    )).flat()
    const isWorking = messages.some(({ tone }) => tone === "working")
    const others = answer.running && !isWorking ? [answer.running] : []
    // A sync can end while its page is being made. That page loads again, and the notes must wait for it.
    const goesOn = isWorking || others.length > 0
    return finish(
      pageResponse(layout(call, answer, [...messages, ...others]), status),
      { ...headers, ...(goesOn && answer.followsSyncs && { refresh: "2" }) },
      notes.length > 0 && !goesOn ? [...cookies, dropCookie(call, "flash")] : cookies,
    )
  })

/** A refusal as a page that needs nothing from the catalog. */
export const refusalResponse = ({
  status,
  message,
}: Refusal): Effect.Effect<HttpServerResponse.HttpServerResponse, never, Visit> =>
  Effect.map(Visit, ({ prefix }) => {
    const frame = { url: (path: string) => prefix + path, member: undefined, csrfToken: "" }
    return finish(pageResponse(layout(frame, problemView(frame, status, message), []), status))
  })
