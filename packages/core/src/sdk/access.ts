import * as Context from "effect/Context"
import type { Sessions } from "../access/sessions.js"
import type { Jobs } from "../automation/jobs/service.js"
import type * as Opaque from "../domain/opaque.js"

/** What a server needs beside the operations: to tell who is calling, and to act for webhooks and schedules. */
export type AccessService = Sessions["Type"] & { readonly jobs: Jobs["Type"] }

export type Access = Opaque.Access
export const Access: Context.Tag<Access, AccessService> = Context.GenericTag("@get-installer/Access")
