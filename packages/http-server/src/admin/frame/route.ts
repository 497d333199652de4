import type { Cookie } from "@effect/platform/Cookies"
import type { PathInput } from "@effect/platform/HttpRouter"
import type { HttpServerResponse } from "@effect/platform/HttpServerResponse"
import type { Installer, OperationError, Role } from "@get-installer/core"
import type { Operations } from "@get-installer/core/host"
import { type Access, declarations, hasRole, type Permission, type Resolver } from "@get-installer/core/host"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Asset } from "../../html/asset.js"
import type { Html } from "../../html/html.js"
import type { Browser } from "./browser/cookies.js"
import type { Message, Note } from "./browser/flash.js"
import type { Sent } from "./browser/sent.js"
import type { Member } from "./member.js"

/** A form that was sent and is shown again. */
export interface Returned {
  /** What was typed, without passwords and tokens. */
  readonly typed: URLSearchParams
  readonly message: string
  /** The field that the message is about. */
  readonly field?: string | undefined
}

/** A request that the guard has let through. */
export interface Call extends Browser, Sent {
  /** A path such as `/admin/login` as the browser must ask for it. Every link and form action goes through this. */
  readonly url: (path: string) => string
  readonly params: Readonly<Record<string, string | undefined>>
  readonly query: URLSearchParams

  readonly csrfToken: string
  readonly member: Member | undefined
  readonly returned?: Returned | undefined
  /** Lives as long as the server. */
  readonly background: Scope.Scope
}

/** A call from someone who is signed in. */
export interface MemberCall extends Call {
  readonly member: Member
}

/** Who may call an operation. */
export const accessFor = (operation: keyof Operations): Pick<MemberRoute, "who" | "reach"> => {
  const { role, reach } = declarations[operation].permission
  return { who: role, reach }
}

/** Whether to offer something that leads to an operation. */
export const can = ({ member }: Pick<Call, "member">, operation: keyof Operations): boolean => {
  const { who, reach } = accessFor(operation)
  return member !== undefined && hasRole(member.actor.role, who) && (reach !== "server" || member.actor.path === null)
}

/** What goes inside the layout. */
export interface View {
  readonly title: string
  readonly body: Html
  /** The path of the navigation entry that it belongs to. */
  readonly under?: string
  /** One column, for a form or a message. */
  readonly narrow?: boolean
  /** Load again while a sync that this browser started is at work. */
  readonly followsSyncs?: boolean
  /** A sync to show and follow, whoever started it. */
  readonly running?: Message | undefined
}

/** Sends the browser on to a path under `/admin`, where it is shown the notes. */
export interface Redirect {
  readonly to: string
  readonly notes?: ReadonlyArray<Note>
  readonly cookies?: ReadonlyArray<Cookie>
}

/** What a handler answers. */
export type Answer = View | Redirect | { readonly response: HttpServerResponse }

/** A step of a handler. */
export type PageWork<A> = Effect.Effect<A, OperationError, Installer | Access | Resolver>

/** Answers a call. A failure is shown in the route's form, or else as a page. */
export type Handler<C extends Call = MemberCall> = (call: C) => PageWork<Answer>

interface Guarded<Who, C extends Call> {
  readonly method: "GET" | "POST"
  readonly path: PathInput
  readonly who: Who
  readonly handle: Handler<C>
  /** The page with the form that posts here. It is shown again, with `returned`, when the post is refused. */
  readonly form?: Handler<C>
}

/** A route that needs no session. A post still needs its CSRF token. */
export type OpenRoute = Guarded<"anyone", Call>

/** A route for members who have at least a role. */
export type MemberRoute = Guarded<Role, MemberCall> & Pick<Permission, "reach">

/** A stylesheet, script or picture: the same for everyone, and there even when the catalog is not. */
export interface AssetRoute {
  readonly method: "GET"
  readonly path: PathInput
  readonly who: "anyone"
  readonly asset: Asset
}

/** One line of the table of routes. */
export type Route = OpenRoute | MemberRoute | AssetRoute
