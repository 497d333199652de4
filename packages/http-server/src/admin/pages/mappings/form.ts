import { createHash } from "node:crypto"
import { Conflict, Installer, type Mapping, type SavedMapping } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import { ticked } from "../../frame/browser/typed.js"
import type { Call, Handler, PageWork, Redirect, View } from "../../frame/route.js"
import { formView, submitButton } from "../../frame/views/form.js"
import { startSync } from "../syncs/start.js"
import { type Changes, mappingOptions, optionGroups } from "./options.js"
import { filledField, untypedFields } from "./pasted.js"
import { mappingOf, mappingPath } from "./paths.js"

// The form sends every setting, so one that has been open for a while would undo what others changed meanwhile.
const openedField = "openedWith"

const settingsDigest = (mapping: Mapping): string =>
  createHash("sha256")
    .update(JSON.stringify(mappingOptions.map(({ field }) => field(mapping))))
    .digest("base64url")

// Once the person has been told of the change, sending the form again replaces it.
const openedWith = ({ returned }: Call, mapping: Mapping): string =>
  (returned?.field !== openedField && returned?.typed.get(openedField)) || settingsDigest(mapping)

const changedMeanwhile = new Conflict({
  field: openedField,
  message:
    "Nothing was saved: this mapping was changed after you opened the form. Cancel to see how it is now, or save again to replace that.",
})

const mappingForm = (call: Call, mapping: Mapping): View =>
  formView(call, {
    title: "Edit mapping",
    about: html`<code>${mapping.publicPath}</code> keeps its live version until the next sync.`,
    under: "/admin",
    action: mappingPath(mapping.id, "edit"),
    cancel: mappingPath(mapping.id),
    lead: html`<input type="hidden" name="${filledField}" value="${call.returned?.typed.get(filledField)}"
      data-reader="${call.url("/admin/mappings/address")}">
      <input type="hidden" name="${openedField}" value="${openedWith(call, mapping)}">`,
    groups: optionGroups.map((legend) => ({
      legend,
      fields: mappingOptions.flatMap(({ group, field }) => (group === legend && field(mapping)) || []),
    })),
    buttons: mapping.upload
      ? submitButton("Save")
      : [
          html`<button type="submit" class="button primary" name="sync" value="1">Save and sync</button>`,
          html`<button type="submit" class="button">Save</button>`,
        ],
  })

/** What a sent form asks for. `mapping` is undefined for a new one. */
export const changesIn = (form: URLSearchParams, mapping: Mapping | undefined): Changes => {
  let changes: Changes = {}
  for (const { read } of mappingOptions) changes = { ...changes, ...read(form, mapping) }
  // The source that the form was opened with is no objection to an upload.
  const unused = changes.upload && {
    ...(changes.repositoryUrl === mapping?.repositoryUrl && { repositoryUrl: undefined }),
    ...(mapping?.ssh && { ssh: undefined }),
    gitRef: undefined,
    repositoryFilePath: undefined,
  }
  return { ...changes, ...untypedFields(form, mapping), ...unused, sync: false }
}

/**
 * Saves, and syncs if that button was pressed, after which it leads to `then`. It is in the background from the start, so
 * that a browser that leaves between the two steps still gets both.
 */
export const saveThenSync = (
  call: Call,
  title: string,
  save: PageWork<SavedMapping>,
  then: "mapping" | "list",
): PageWork<Redirect> =>
  Effect.gen(function* () {
    const { mapping, notices } = yield* save
    const saved = done(title, ...notices)
    if (mapping.upload) return { to: mappingPath(mapping.id), notes: [saved] }
    if (ticked(call.form, "sync"))
      return {
        to: then === "list" ? "/admin" : mappingPath(mapping.id),
        notes: [saved, yield* startSync(call, mapping.id)],
      }
    return { to: "/admin", notes: [{ ...saved, link: { text: "View details", to: mappingPath(mapping.id) } }] }
  }).pipe(Effect.either, Effect.forkIn(call.background), Effect.flatMap(Fiber.join), Effect.flatten)

/** The form for a mapping's settings. */
export const editMappingPage: Handler = (call) => Effect.map(mappingOf(call), (mapping) => mappingForm(call, mapping))

/** Saves a mapping's settings, and syncs it if that button was pressed. */
export const updateMapping: Handler = (call) =>
  Effect.gen(function* () {
    const mapping = yield* mappingOf(call)
    if (call.form.has(openedField) && call.form.get(openedField) !== settingsDigest(mapping)) yield* changedMeanwhile
    const save = (yield* Installer).edit({ mapping: mapping.id, ...changesIn(call.form, mapping) })
    return yield* saveThenSync(call, "Mapping updated.", save, "list")
  })
