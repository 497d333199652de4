import { createHash } from "node:crypto"
import { Installer, type RepositoryContents } from "@get-installer/core"
import { fileNameOf } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { type Content, html } from "../../../html/html.js"
import { given, lostSecretField, ticked, withoutSecrets } from "../../frame/browser/typed.js"
import type { Call, Handler, PageWork, View } from "../../frame/route.js"
import { type Field, type FieldGroup, formView } from "../../frame/views/form.js"
import { changesIn, saveThenSync } from "./form.js"
import { mappingOptions } from "./options.js"
import { namesRef } from "./pasted.js"

// Says which address the ref and the script were chosen for.
const lookedField = "lookedAt"

const digestOfAddress = (form: URLSearchParams): string =>
  createHash("sha256")
    .update(given(withoutSecrets(form), "repositoryUrl") ?? "")
    .digest("base64url")

const all = mappingOptions.flatMap(({ group, field }) => [field(undefined) ?? []].flat().map((one) => ({ group, one })))
const named = (...names: ReadonlyArray<string>): Array<Field> =>
  all.flatMap(({ one }) => (names.includes(one.name) ? [one] : []))
const upFront = ["repositoryUrl", "gitRef", "repositoryFilePath", "publicPath", "upload"]
const rest = (isPrivate: boolean): Array<Field> =>
  all.flatMap(({ group, one }) =>
    !upFront.includes(one.name) && (group === "Private repository") === isPrivate ? [one] : [],
  )

const hidden = (name: string, value: string | null | undefined): Content =>
  value && html`<input type="hidden" name="${name}" value="${value}">`

const suggestedPath = ({ publicFolder }: RepositoryContents, file: string): string => publicFolder + fileNameOf(file)

const refChoices = ({ branches, tags, hasReleases, gitRef }: RepositoryContents): Array<[string, string]> => {
  const choices = new Map([
    ...branches.map((name): [string, string] => [
      tags.includes(name) ? `refs/heads/${name}` : name,
      `${name} (branch)`,
    ]),
    ...(hasReleases ? [["semver:*", "Always the highest release"] satisfies [string, string]] : []),
    ...tags.map((name): [string, string] => [branches.includes(name) ? `refs/tags/${name}` : name, `${name} (tag)`]),
  ])
  return [...(choices.has(gitRef) ? choices : choices.set(gitRef, gitRef))]
}

const chosenGroups = (call: Call, found: RepositoryContents, typed: URLSearchParams): ReadonlyArray<FieldGroup> => {
  const { scripts, gitRef } = found
  const choose = (name: string, label: string, choices: Array<[string, string]>): Field => ({
    kind: "choice",
    name,
    label,
    value: "",
    choices,
    half: true,
  })
  const other = (name: string, label: string, hint: string): Field => ({
    kind: "code",
    name,
    label,
    hint,
    optional: true,
    half: true,
  })
  const base = `${call.visit.publicUrl}/`
  return [
    {
      id: "found",
      fields: [
        choose("gitRef", "Branch or tag", refChoices(found)),
        scripts.length > 0
          ? choose(
              "repositoryFilePath",
              "Script",
              scripts.map((script) => [script, script]),
            )
          : {
              kind: "code",
              name: "repositoryFilePath",
              label: "Script",
              half: true,
              hint: `None was found at ${gitRef}. Type its path.`,
            },
        {
          kind: "code",
          name: "publicPath",
          label: "Public path",
          hint: html`It will be served at <code data-base="${base}">${base}${typed.get("publicPath")}</code>`,
        },
      ],
      after: [hidden(lookedField, digestOfAddress(typed)), hidden("suggestedPath", typed.get("suggestedPath"))],
    },
    {
      id: "by-hand",
      legend: "A ref or a file that is not listed",
      folded: true,
      fields: [
        other("otherRef", "Ref", "Such as a commit, or semver:^1."),
        other("otherFile", "File", "Its path in the repository."),
      ],
    },
  ]
}

const typedGroups = (isOpen: boolean): ReadonlyArray<FieldGroup> => [
  { id: "found", fields: [] },
  {
    id: "by-hand",
    legend: "Enter the details yourself, or upload",
    folded: !isOpen,
    fields: named(...upFront.slice(1)),
  },
]

const button = (name: string, text: string, look = ""): Content =>
  html`<button type="submit" class="button ${look}" name="${name}" value="1">${text}</button>`

/** `unread`: the repository could not be read. `typed`: it is not to be asked, or the form was refused. */
const newMappingView = (call: Call, stage: RepositoryContents | "blank" | "unread" | "typed"): View => {
  const typed = call.returned?.typed ?? new URLSearchParams()
  const [publish, save] = [(look?: string) => button("sync", "Publish", look), button("save", "Save without syncing")]
  const buttons = {
    blank: [button("look", "Continue", "primary")],
    unread: [button("look", "Try again", "primary"), save],
    typed: ticked(typed, "upload") ? [button("save", "Save", "primary")] : [publish("primary"), save],
  }
  const isTokenLost = typed.has(lostSecretField)
  return formView(call, {
    title: "New mapping",
    about: "Publish a script from a Git repository at a stable address.",
    under: "/admin",
    action: "/admin/mappings/new",
    cancel: "/admin",
    groups: [
      { fields: named("repositoryUrl") },
      ...(typeof stage === "string" ? typedGroups(stage === "typed") : chosenGroups(call, stage, typed)),
      {
        legend: "Private repository",
        folded: !isTokenLost && !ticked(typed, "ssh"),
        fields: rest(true),
        after:
          isTokenLost &&
          !call.returned?.message &&
          html`<p class="field hint">A token is never sent back to the browser, so enter it again.</p>`,
      },
      { legend: "More options", folded: true, fields: rest(false) },
    ],
    buttons:
      typeof stage === "string"
        ? buttons[stage]
        : [publish("primary"), save, html`<noscript>${button("look", "List this ref's scripts")}</noscript>`],
  })
}

/** The ref and the file that the form chose. Those of another address than the one in it don't count. */
const choicesIn = (form: URLSearchParams): Record<"gitRef" | "repositoryFilePath", string | undefined> => {
  const isStale = form.has(lookedField) && form.get(lookedField) !== digestOfAddress(form)
  const chosen = (name: string): string | undefined => (isStale ? undefined : given(form, name))
  return {
    gitRef: given(form, "otherRef") ?? chosen("gitRef"),
    repositoryFilePath: given(form, "otherFile") ?? chosen("repositoryFilePath"),
  }
}

/** Shows the form again, with what the repository has. */
const look = (call: Call): PageWork<View> =>
  Effect.gen(function* () {
    const { form } = call
    const typed = withoutSecrets(form)
    const { gitRef, repositoryFilePath: file } = choicesIn(form)
    const ownPath = given(form, "publicPath") === given(form, "suggestedPath") ? undefined : given(form, "publicPath")
    const again = (
      stage: Parameters<typeof newMappingView>[1],
      values: Record<string, string | undefined>,
      fault = { message: "" },
    ): View => {
      for (const [name, value = ""] of Object.entries({ otherRef: "", otherFile: "", ...values }))
        typed.set(name, value)
      return newMappingView({ ...call, returned: { typed, ...fault } }, stage)
    }
    const asTyped = { gitRef, repositoryFilePath: file, publicPath: ownPath }
    // Over SSH, the host answers only once it has the key that saving makes.
    if (ticked(form, "upload") || ticked(form, "ssh")) return again("typed", asTyped)
    const request = {
      repositoryUrl: form.get("repositoryUrl") ?? "",
      gitRef,
      accessToken: given(form, "accessToken"),
      username: given(form, "username"),
    }
    return yield* (yield* Installer).browse(request).pipe(
      Effect.map((found) => {
        const isOwn =
          file !== undefined &&
          !found.scripts.includes(file) &&
          (!form.has(lookedField) || given(form, "otherFile") !== undefined)
        const scripts = isOwn ? [file, ...found.scripts] : found.scripts
        const script = scripts.find((one) => one === file) ?? scripts[0]
        const suggested = suggestedPath(found, script ?? "install.sh")
        const values = {
          gitRef: found.gitRef,
          repositoryFilePath: script,
          publicPath: ownPath ?? suggested,
          suggestedPath: suggested,
        }
        return again({ ...found, scripts }, values)
      }),
      Effect.catchTag("InvalidInput", "Forbidden", ({ field, message }) =>
        Effect.succeed(again("unread", asTyped, { ...{ field }, message })),
      ),
    )
  })

/** The form for a new mapping. At first it asks only for an address. */
export const newMappingPage: Handler = (call) => {
  if (call.returned === undefined) return Effect.succeed(newMappingView(call, "blank"))
  const typed = new URLSearchParams(call.returned.typed)
  for (const [name, value = ""] of Object.entries(choicesIn(typed))) typed.set(name, value)
  return Effect.succeed(newMappingView({ ...call, returned: { ...call.returned, typed } }, "typed"))
}

/** Looks at the repository; or creates the mapping, and publishes it unless told not to. */
export const createMapping: Handler = (call) =>
  Effect.gen(function* () {
    const { form } = call
    const hasLooked = form.has(lookedField)
    if (ticked(form, "look") || (hasLooked && form.get(lookedField) !== digestOfAddress(form))) return yield* look(call)
    const { publicPath = "", repositoryUrl = "", ...options } = changesIn(form, undefined)
    // The field is blank at first, and `add` would take that for "main" since it is not the one that syncs.
    const isDefaultBranch =
      ticked(form, "sync") && !options.upload && !given(form, "gitRef") && !namesRef(repositoryUrl)
    const chosen = hasLooked ? choicesIn(form) : isDefaultBranch && { gitRef: "HEAD" }
    const save = (yield* Installer).add({ publicPath, repositoryUrl, ...options, ...chosen })
    return yield* saveThenSync(call, "Mapping created.", save, "mapping")
  })
