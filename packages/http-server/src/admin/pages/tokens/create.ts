import { Installer } from "@get-installer/core"
import { shellQuote, tokenRoles } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { copyLine } from "../../../html/copy.js"
import { html } from "../../../html/html.js"
import { given } from "../../frame/browser/typed.js"
import type { Handler } from "../../frame/route.js"
import { type Field, formView, submitButton } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { choiceIn, roleField } from "../accounts/fields.js"

const fields: ReadonlyArray<Field> = [
  { kind: "text", name: "name", label: "Name", autofocus: true, hint: "The audit log shows it with each change." },
  roleField("admin", tokenRoles),
  {
    kind: "code",
    name: "path",
    label: "Limit to",
    placeholder: "tools/",
    optional: true,
    half: true,
    hint: "A folder, or one public path.",
  },
  {
    kind: "code",
    name: "expires",
    label: "Expires after",
    optional: true,
    half: true,
    hint: "Such as 12h, 30d or 1y. If blank, never.",
  },
]

/** The form for a new API token. */
export const newTokenPage: Handler = (call) =>
  Effect.succeed(
    formView(call, {
      title: "New API token",
      about: "Give it the least that its job needs.",
      under: "/admin/tokens",
      action: "/admin/tokens/new",
      groups: [{ fields }],
      buttons: submitButton("Create token"),
      cancel: "/admin/tokens",
    }),
  )

/** Makes a token and shows it in this one answer. A redirect would have to keep it somewhere. */
export const createToken: Handler = ({ form, url, visit }) =>
  Effect.gen(function* () {
    const { name, token } = yield* (yield* Installer).createToken({
      name: form.get("name") ?? "",
      role: yield* choiceIn(form, tokenRoles),
      path: given(form, "path"),
      expires: given(form, "expires"),
    })
    return {
      title: "Token created",
      under: "/admin/tokens",
      narrow: true,
      body: html`${heading("Token created", html`Copy <strong>${name}</strong> now. It is not shown again.`)}
        ${copyLine(token, "the token")}
        <div class="card form">
          <p class="lead">Send it as a bearer token to the API. For the command line, put it in
            <code>GET_INSTALLER_TOKEN</code> and set <code>GET_INSTALLER_URL=${shellQuote(visit.publicUrl)}</code>.</p>
          <div class="buttons"><a class="button primary" href="${url("/admin/tokens")}">Done</a></div>
        </div>`,
    }
  })
