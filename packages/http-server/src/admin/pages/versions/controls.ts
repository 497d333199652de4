import { InvalidInput, type Mapping, type Version } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { type Content, type Html, html } from "../../../html/html.js"
import { type Call, can, type PageWork } from "../../frame/route.js"
import { badge } from "../../frame/views/banner.js"
import { actionForm } from "../../frame/views/form.js"
import { withQuery } from "../../frame/views/list.js"
import { mappingPath } from "../mappings/paths.js"

/** The path of a version's page, or of one of its actions. */
export const versionPath = (id: number, number: number, action = "version"): string =>
  withQuery(mappingPath(id, action), { number: String(number) })

/** The version that a call's query names. */
export const numberOf = ({ query }: Call): PageWork<number> =>
  /^[1-9]\d{0,8}$/.test(query.get("number") ?? "")
    ? Effect.succeed(Number(query.get("number")))
    : new InvalidInput({ message: "The address names no version." })

const badges: Readonly<Record<Version["status"], Html>> = {
  published: badge("plain", "Published"),
  held: badge("warn", "Held"),
  rejected: badge("plain", "Rejected"),
  withdrawn: badge("warn", "Withdrawn"),
  revoked: badge("bad", "Revoked"),
}

/** How a version stands. */
export const versionBadge = ({ live, pruned, status }: Version): Html =>
  live ? badge("good", "Live") : pruned && status !== "revoked" ? badge("plain", "Pruned") : badges[status]

/** Whether a version can still be read and served. */
export const isKept = ({ status, pruned }: Version): boolean => status !== "revoked" && !pruned

/** The buttons that change what is live, for those who may. */
export const versionButtons = (
  call: Call,
  { id }: Mapping,
  version: Version,
  size: "small" | "" = "small",
): Content => {
  const { number, live, status } = version
  const button = (action: string, text: string, look = ""): Html =>
    actionForm(
      call,
      versionPath(id, number, action),
      html`<button type="submit" class="button ${size} ${look}">${text}<span class="unseen"> version ${number}</span></button>`,
    )
  if (!can(call, "promote") || !isKept(version)) return undefined
  if (live) return number > 1 && button("rollback", "Roll back")
  return status === "held"
    ? [
        button("reject", "Reject"),
        size === "" && button("publish", "Pin only"),
        button("promote", "Promote", "primary"),
      ]
    : button("promote", "Make live")
}
