import { Installer, InvalidInput, type Pruned, type Verification } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { counted } from "../../html/format.js"
import { html } from "../../html/html.js"
import type { Message } from "../frame/browser/flash.js"
import { given, ticked } from "../frame/browser/typed.js"
import type { Call, Handler, View } from "../frame/route.js"
import { banner } from "../frame/views/banner.js"
import { formView, submitButton } from "../frame/views/form.js"

const maxDetails = 200

const listed = (lines: ReadonlyArray<string>): ReadonlyArray<string> =>
  lines.length > maxDetails ? [...lines.slice(0, maxDetails), `And ${lines.length - maxDetails} more.`] : lines

const after = (call: Call, result: Message, view: View): View => ({
  ...view,
  body: html`${banner(call, result)}${view.body}`,
})

const verifyForm = (call: Call): View =>
  formView(call, {
    title: "Check the scripts",
    about: html`Reads every version's script and checks its hash. To free space, <a href="${call.url("/admin/prune")}">prune</a>.`,
    under: "/admin/verify",
    action: "/admin/verify",
    groups: [
      {
        fields: [
          {
            kind: "checkbox",
            name: "repair",
            label: "Repair",
            checked: false,
            hint: "Fetch what is missing or damaged from Git again.",
          },
          {
            kind: "checkbox",
            name: "public",
            label: "Check the public addresses too",
            checked: false,
            hint: "Finds a stale CDN, a bot check or changed bytes. Needs PUBLIC_URL.",
          },
        ],
      },
    ],
    buttons: submitButton("Check"),
  })

const describeVerification = ({ ok, checked, fetched, differences, drift, foreignStore }: Verification): Message => ({
  tone: ok ? "good" : "bad",
  title: ok ? "Everything matches." : "Something differs.",
  details: listed([
    `Checked ${counted(checked, "script")}${fetched > 0 ? ` and ${counted(fetched, "URL")}` : ""}.`,
    ...(foreignStore ? ["The store is marked as another catalog's."] : []),
    ...differences.flatMap(({ versions, signature, fault, repaired, cause }) =>
      versions.map(
        ({ publicPath, number }) =>
          `${publicPath}, version ${number}: ${signature ? `${signature} signature ` : ""}${fault}${repaired ? ", and now repaired" : ""}. ${cause ?? ""}`,
      ),
    ),
    ...drift.map(({ url, message }) => `${url}: ${message}`),
  ]),
})

/** The form for checking the store. */
export const verifyPage: Handler = (call) => Effect.succeed(verifyForm(call))

/** Checks the store, and shows the result. */
export const verifyStore: Handler = (call) =>
  Effect.gen(function* () {
    const result = yield* (yield* Installer).verify({
      repair: ticked(call.form, "repair"),
      public: ticked(call.form, "public"),
    })
    return after(call, describeVerification(result), verifyForm(call))
  })

const pruneForm = (call: Call): View => {
  const field = { kind: "code", optional: true, half: true } as const
  return formView(call, {
    title: "Prune",
    about:
      "Deletes stored scripts that nothing refers to. Fill in a field to delete old versions too: their pinned URLs then answer 410. Live, held and tagged versions always stay.",
    under: "/admin/verify",
    action: "/admin/prune",
    groups: [
      {
        fields: [
          {
            ...field,
            name: "keep",
            label: "Keep the newest",
            value: call.form.get("keep"),
            placeholder: "20",
            hint: "Versions of each mapping.",
          },
          {
            ...field,
            name: "olderThan",
            label: "Only those older than",
            value: call.form.get("olderThan"),
            placeholder: "90d",
          },
        ],
      },
    ],
    buttons: [
      submitButton("Show what would go"),
      html`<button type="submit" class="button danger" name="confirmed" value="1">Prune</button>`,
    ],
  })
}

const describePruned = ({ dryRun, versions, objects }: Pruned): Message => ({
  tone: dryRun ? "info" : "good",
  title: `${dryRun ? "This would prune" : "Pruned"} ${counted(versions.length, "version")} and ${counted(objects.length, "stored script")}.`,
  details: listed(versions.map(({ publicPath, number }) => `${publicPath}, version ${number}`)),
})

/** The form for pruning. */
export const prunePage: Handler = (call) => Effect.succeed(pruneForm(call))

/** Prunes, or says what would go. */
export const pruneStore: Handler = (call) =>
  Effect.gen(function* () {
    const keep = given(call.form, "keep")
    if (keep !== undefined && !/^\d{1,9}$/.test(keep))
      return yield* new InvalidInput({ field: "keep", message: "Give a whole number." })
    const result = yield* (yield* Installer).prune({
      keep: keep === undefined ? undefined : Number(keep),
      olderThan: given(call.form, "olderThan"),
      dryRun: !ticked(call.form, "confirmed"),
    })
    return after(call, describePruned(result), pruneForm(call))
  })
