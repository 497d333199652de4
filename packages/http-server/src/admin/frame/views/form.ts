import { type Content, type Html, html } from "../../../html/html.js"
import { csrfField } from "../browser/csrf.js"
import { lostSecretField, ticked } from "../browser/typed.js"
import type { Call, Returned, View } from "../route.js"
import { banner } from "./banner.js"
import { heading } from "./heading.js"

interface Labelled {
  readonly name: string
  readonly label: string
  readonly hint?: Content
}

interface Typed extends Labelled {
  readonly optional?: boolean
  readonly autocomplete?: string
  readonly placeholder?: string | undefined
  readonly autofocus?: boolean
  /** Shares its row with the next field, where there is room. */
  readonly half?: boolean
  /** The height of a box for several lines. */
  readonly rows?: number
}

/** One control of a form. A secret has no value, so it can't be rendered. */
export type Field =
  | (Typed & { readonly kind: "text" | "code" | "file"; readonly value?: string | null | undefined })
  | (Typed & { readonly kind: "secret" })
  | (Typed & { readonly kind: "upload"; readonly multiple?: boolean })
  | (Labelled & { readonly kind: "checkbox"; readonly checked: boolean })
  | (Labelled & {
      readonly kind: "choice"
      readonly value: string
      readonly choices: Readonly<Record<string, string>> | ReadonlyArray<readonly [value: string, text: string]>
      readonly half?: boolean
    })

/** Some fields that belong together. */
export interface FieldGroup {
  readonly legend?: string
  readonly fields: ReadonlyArray<Field>
  /** Shows only the legend until that is clicked, or one of the fields has a message. */
  readonly folded?: boolean
  /** A script can replace the groups that have one. */
  readonly id?: string
  /** Goes after the fields. */
  readonly after?: Content
}

/** A form that posts. */
interface Form {
  readonly action: string
  readonly groups: ReadonlyArray<FieldGroup>
  readonly buttons: Content
  /** The path that Cancel leads to. */
  readonly cancel?: string
  /** Goes before the fields. */
  readonly lead?: Content
}

/** The hidden field that the guard asks of every post. */
export const csrfInput = ({ csrfToken }: Pick<Call, "csrfToken">): Html =>
  html`<input type="hidden" name="${csrfField}" value="${csrfToken}">`

/** A form that is only a button. */
export const actionForm = (call: Call, action: string, button: Html): Html =>
  html`<form method="post" action="${call.url(action)}">${csrfInput(call)}${button}</form>`

/** A form's main button. */
export const submitButton = (text: string): Html => html`<button type="submit" class="button primary">${text}</button>`

const control = (field: Field, returned: Returned | undefined): Html => {
  const { name, label, hint } = field
  const error = returned?.field === name && returned.message
  const notes = html`${error && html`<p class="error" id="${name}-error">${error}</p>`}
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}`
  const describedBy = [error && `${name}-error`, hint && `${name}-hint`].filter(Boolean).join(" ")
  const described = describedBy && html` aria-describedby="${describedBy}"`
  const common = html`id="${name}" name="${name}"${described}${error && html` aria-invalid="true" autofocus`}`

  if (field.kind === "checkbox") {
    const checked = returned ? ticked(returned.typed, name) : field.checked
    return html`<div class="field tick"><input type="checkbox" ${common} value="1"${checked && html` checked`}>
      <label for="${name}">${label}</label>${notes}</div>`
  }
  if (field.kind === "choice") {
    const chosen = returned?.typed.get(name) ?? field.value
    const choices = (Array.isArray(field.choices) ? field.choices : Object.entries(field.choices)).map(
      ([value, text]) => html`<option value="${value}"${value === chosen && html` selected`}>${text}</option>`,
    )
    return html`<div class="field${field.half && " half"}"><label for="${name}">${label}</label><select ${common}>${choices}</select>${notes}</div>`
  }
  if (field.kind === "file") {
    // A browser drops the first line break, which must not be the file's own: errors count lines.
    const text = `\n${returned?.typed.get(name) ?? field.value ?? ""}`
    return html`<div class="field"><label for="${name}">${label}</label>${field.optional && html`<span class="optional">optional</span>`}
      <textarea class="mono" ${common} rows="${field.rows ?? 14}" wrap="off" spellcheck="false" placeholder="${field.placeholder}">${text}</textarea>${notes}</div>`
  }
  const typeAndValue =
    field.kind === "secret"
      ? html`type="password"`
      : field.kind === "upload"
        ? html`type="file"${field.multiple && html` multiple`}`
        : html`type="text" value="${returned?.typed.get(name) ?? field.value}" autocapitalize="none" spellcheck="false"`
  const more = [
    field.kind === "code" && html` class="mono"`,
    !field.optional && html` required`,
    field.placeholder && html` placeholder="${field.placeholder}"`,
    field.autofocus && returned?.field === undefined && html` autofocus`,
  ]
  return html`<div class="field${field.half && " half"}">
    <label for="${name}">${label}</label>${field.optional && html`<span class="optional">optional</span>`}
    <input ${common} ${typeAndValue} autocomplete="${field.autocomplete ?? "off"}"${more}>${notes}</div>`
}

const summary = (call: Call, { groups }: Form): Content => {
  if (!call.returned?.message) return undefined
  const { typed, field, message } = call.returned
  const fields = groups.flatMap((group) => group.fields)
  const faulty = fields.find(({ name }) => name === field)
  const lostToken = typed.has(lostSecretField) && fields.some(({ name }) => name === "accessToken")
  return banner(call, {
    tone: "bad",
    title: faulty === undefined ? message : "Nothing was saved. Correct the marked field.",
    details: lostToken ? ["A token is never sent back to the browser, so enter it again."] : [],
  })
}

const hasUpload = ({ groups }: Form): boolean =>
  groups.some(({ fields }) => fields.some(({ kind }) => kind === "upload"))

const groupOf = ({ returned }: Call, { legend, fields, folded, id, after }: FieldGroup): Html => {
  const named = id && html` id="${id}"`
  const controls = html`${fields.map((field) => control(field, returned))}${after}`
  if (legend === undefined) return html`<div class="fields"${named}>${controls}</div>`
  if (folded === undefined)
    return html`<fieldset${named}><legend>${legend}</legend><div class="fields">${controls}</div></fieldset>`
  const isOpen = !folded || fields.some(({ name }) => name === returned?.field)
  return html`<details${named}${isOpen && html` open`}><summary>${legend}</summary><div class="fields">${controls}</div></details>`
}

/** A form. When it has come back, it has what was typed and the message beside its field. */
export const formCard = (call: Call, form: Form): Html =>
  html`${summary(call, form)}
    <form class="card form" method="post" action="${call.url(form.action)}"${hasUpload(form) && html` enctype="multipart/form-data"`} novalidate>
      ${csrfInput(call)}${form.lead}
      ${form.groups.map((group) => groupOf(call, group))}
      <div class="buttons">
        ${form.buttons}${form.cancel && html`<a class="button quiet" href="${call.url(form.cancel)}">Cancel</a>`}
      </div>
    </form>`

/** A page that is one form. */
export const formView = (
  call: Call,
  {
    title,
    about,
    under = "",
    ...form
  }: Form & { readonly title: string; readonly about?: Content; readonly under?: string },
): View => ({ title, under, narrow: true, body: html`${heading(title, about)}${formCard(call, form)}` })

/** A page that asks before something that can't be undone. */
export const confirmView = (
  call: Call,
  {
    consequence,
    button,
    ...rest
  }: Record<"title" | "under" | "action" | "cancel" | "button", string> & { readonly consequence: Html },
): View =>
  formView(call, {
    ...rest,
    lead: html`<p class="lead">${consequence}</p>`,
    groups: [],
    buttons: html`<button type="submit" class="button primary danger">${button}</button>`,
  })
