import { Access, type Session } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { makeCookie } from "../../frame/browser/cookies.js"
import type { Message } from "../../frame/browser/flash.js"
import { draft } from "../../frame/browser/typed.js"
import type { Call, PageWork, Redirect } from "../../frame/route.js"

/** Gives the browser a new session in place of any that it has, and leads it back to a form that it could not send. */
export const enter = (
  call: Call,
  { session, deviceKey }: { readonly session: Session; readonly deviceKey?: string },
  notes: ReadonlyArray<Message> = [],
): PageWork<Redirect> =>
  Effect.gen(function* () {
    if (call.member?.session !== undefined) yield* (yield* Access).signOut(call.member.session)
    const unsent = yield* draft.read(call)
    const reminder: ReadonlyArray<Message> = unsent
      ? [
          {
            tone: "info",
            title: "You have a form that is not saved yet.",
            link: { text: "Go on with it", to: unsent.path },
          },
        ]
      : []
    return {
      to: "/admin",
      notes: [...notes, ...reminder],
      cookies: [
        makeCookie(call, "session", Redacted.value(session.key), Date.parse(session.expiresAt) - Date.now()),
        ...(deviceKey === undefined ? [] : [makeCookie(call, "device", deviceKey, "365 days")]),
      ],
    }
  })
