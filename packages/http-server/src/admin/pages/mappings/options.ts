import type { Mapping, MappingEdit } from "@get-installer/core"
import type { OptionValues } from "@get-installer/core/text"
import { optionNames, optionTable } from "@get-installer/core/text"
import { html } from "../../../html/html.js"
import { given, ticked } from "../../frame/browser/typed.js"
import type { Field } from "../../frame/views/form.js"

/** The parts of the mapping form, in order. */
export const optionGroups = ["Source", "Address", "Private repository", "Publishing"] as const

/** What the mapping form asks of core. */
export type Changes = Omit<MappingEdit, "mapping">

/** One setting of a mapping: its control, and what a sent form says about it. `mapping` is undefined for a new one. */
interface MappingOption {
  readonly group: (typeof optionGroups)[number]
  /** Undefined leaves the control out. */
  readonly field: (mapping: Mapping | undefined) => Field | undefined
  readonly read: (form: URLSearchParams, mapping: Mapping | undefined) => Changes
}

const controlFor = (name: keyof OptionValues): MappingOption => {
  const option = optionTable[name]
  const { group, label, hint } = option
  if (option.kind === "text") {
    return {
      group,
      field: (mapping) => {
        const value = mapping?.[name]?.toString()
        return { kind: "code", name, label, hint, value, placeholder: option.example, optional: true }
      },
      read: (form) => ({ [name]: form.get(name) ?? undefined }),
    }
  }
  if (option.kind === "list") {
    const asText = (mapping: Mapping | undefined): string => [mapping?.[name] ?? []].flat().join("\n")
    return {
      group,
      field: (mapping) => {
        return {
          kind: "file",
          name,
          label,
          hint,
          value: asText(mapping),
          placeholder: option.example,
          rows: 3,
          optional: true,
        }
      },
      read: (form) => (form.has(name) ? { [name]: form.getAll(name) } : {}),
    }
  }
  const box = option.offField ?? name
  const whenTicked = option.offField === undefined
  return {
    group,
    field: (mapping) => ({
      kind: "checkbox",
      name: box,
      label,
      hint,
      checked: (mapping?.[name] ?? option.default) === whenTicked,
    }),
    read: (form) => ({ [name]: ticked(form, box) === whenTicked }),
  }
}

/** Every setting in the mapping form. */
export const mappingOptions: ReadonlyArray<MappingOption> = [
  {
    group: "Source",
    field: (mapping) => ({
      kind: "code",
      name: "repositoryUrl",
      label: "Repository URL",
      value: mapping?.repositoryUrl,
      placeholder: "https://github.com/owner/repo",
      autofocus: mapping === undefined,
      hint: "The repository's address, or that of the script's page on your Git host.",
    }),
    read: (form) => ({ repositoryUrl: form.get("repositoryUrl") ?? undefined }),
  },
  {
    group: "Source",
    field: (mapping) => ({
      kind: "code",
      name: "gitRef",
      label: "Git ref",
      value: mapping?.gitRef,
      optional: mapping === undefined,
      half: true,
      hint: `A branch, a tag, a commit, or releases such as semver:^1.${mapping ? "" : " If blank, the default branch."}`,
    }),
    read: (form) => ({ gitRef: given(form, "gitRef") }),
  },
  {
    group: "Source",
    field: (mapping) => ({
      kind: "code",
      name: "repositoryFilePath",
      label: "File",
      value: mapping?.repositoryFilePath,
      placeholder: "scripts/install.sh",
      optional: true,
      half: true,
      hint: mapping ? "Its path in the repository." : "If blank, the public path's file name.",
    }),
    read: (form) => ({ repositoryFilePath: given(form, "repositoryFilePath") }),
  },
  {
    group: "Source",
    field: (mapping) => ({
      kind: "checkbox",
      name: "upload",
      label: "Upload the script instead",
      checked: mapping?.upload ?? false,
      hint: "For a script that a release job builds. The mapping then has no repository.",
    }),
    read: (form) => ({ upload: ticked(form, "upload") }),
  },
  {
    group: "Address",
    field: (mapping) => ({
      kind: "code",
      name: "publicPath",
      label: "Public path",
      value: mapping?.publicPath,
      placeholder: "tool/install.sh",
      hint: mapping
        ? "If you change it, the present address stops working unless you keep it."
        : html`Where this server serves the script. It ends with <code>.sh</code>, or another ending in <code>APP_EXTENSIONS</code>.`,
    }),
    read: (form) => ({ publicPath: form.get("publicPath") ?? undefined }),
  },
  {
    group: "Address",
    field: (mapping) =>
      mapping && {
        kind: "checkbox",
        name: "keepOldPath",
        label: "Keep the old path working",
        checked: true,
        hint: "As an alias, if you change the path.",
      },
    read: (form, mapping) => (mapping ? { keepOldPath: ticked(form, "keepOldPath") } : {}),
  },
  {
    group: "Address",
    field: (mapping) => ({
      kind: "code",
      name: "aliases",
      label: "Aliases",
      value: mapping?.aliases.join(", "),
      placeholder: "tool, get.tool.dev/",
      optional: true,
      hint: "Short addresses that serve the same script, separated by commas. One with {version} serves each release.",
    }),
    // Left alone unless it was changed, since an alias may itself hold a comma.
    read: (form, mapping) => {
      const typed = form.get("aliases")
      if (typed === null || typed === mapping?.aliases.join(", ")) return {}
      return { aliases: typed.split(",").filter((alias) => alias.trim() !== "") }
    },
  },

  {
    group: "Private repository",
    field: (mapping) => ({
      kind: "secret",
      name: "accessToken",
      label: "Access token",
      // "off" would not keep a browser from filling in the admin's own password, which would then go to the Git host.
      autocomplete: "new-password",
      optional: true,
      half: true,
      hint: mapping?.hasToken
        ? "A token is stored. Leave blank to keep it."
        : "Stored encrypted, and never shown again.",
    }),
    read: (form) => ({ accessToken: given(form, "accessToken") }),
  },
  {
    group: "Private repository",
    field: (mapping) => ({
      kind: "code",
      name: "username",
      label: "User name",
      value: mapping?.username,
      optional: true,
      half: true,
      hint: "Only if the token has one of its own.",
    }),
    read: (form, mapping) => {
      const username = given(form, "username") ?? null
      return form.has("username") && username !== (mapping?.username ?? null) ? { username } : {}
    },
  },
  {
    group: "Private repository",
    field: (mapping) =>
      mapping?.hasToken
        ? { kind: "checkbox", name: "clearAccessToken", label: "Clear the stored token", checked: false }
        : undefined,
    read: (form) => (ticked(form, "clearAccessToken") ? { accessToken: given(form, "accessToken") ?? null } : {}),
  },
  {
    group: "Private repository",
    field: (mapping) => ({
      kind: "checkbox",
      name: "ssh",
      label: "Read over SSH, with a deploy key",
      checked: mapping?.ssh ?? false,
      hint: "In place of a token. Saving makes the key, which you then add at the Git host.",
    }),
    read: (form) => ({ ssh: ticked(form, "ssh") }),
  },
  {
    group: "Private repository",
    field: (mapping) => ({
      kind: "code",
      name: "hostKey",
      label: "SSH host key",
      value: mapping?.hostKey,
      placeholder: "SHA256:…",
      optional: true,
      hint: "Its fingerprint. If blank, the first one seen is trusted.",
    }),
    read: (form, mapping) => (given(form, "hostKey") === mapping?.hostKey ? {} : { hostKey: given(form, "hostKey") }),
  },
  ...optionNames.map(controlFor),
]
