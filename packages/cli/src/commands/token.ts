import type { ApiToken, CreatedToken } from "@get-installer/core"
import { tokenRoles } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { command, type Group } from "../terminal/input/command.js"
import { oneOf } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

// Only the token goes to stdout, so that `$(get-installer token create ci)` is the token.
const reportCreated = (created: CreatedToken): Report => {
  const { name, role, path, expiresAt, token } = created
  const terms = [`role ${role}`, path && `limited to ${path}`, expiresAt && `until ${showTime(expiresAt)}`]
  const notice = `Created the token "${name}" (${terms.filter(Boolean).join(", ")}). It is shown only this once.`
  return { value: created, lines: [token], notices: [notice] }
}

const listing = (tokens: ReadonlyArray<ApiToken>): ReadonlyArray<string> =>
  tokens.length === 0
    ? ["There are no tokens yet. To create one: get-installer token create NAME"]
    : alignColumns([
        ["NAME", "STATUS", "ROLE", "PATH", "EXPIRES", "LAST USED"],
        ...tokens.map(({ name, status, role, path, expiresAt, lastUsedAt }) => [
          name,
          status,
          role,
          path ?? "any",
          showTime(expiresAt),
          showTime(lastUsedAt),
        ]),
      ])

const create = command({
  name: "create",
  description: "create a token, and print it once",
  args: { name: { value: "NAME", help: "what it is for, as the audit log will show it" } },
  flags: {
    role: { value: "ROLE", help: "what it may do (default: admin)", format: oneOf(tokenRoles) },
    path: { value: "PATH", help: "limit it to one public path, or to a folder" },
    expires: { value: "TIME", help: "how long it works, such as 12h or 30d (default: until it is revoked)" },
  },
  examples: ["token create ci --role publisher --path tools/ --expires 90d"],
  run: ({ name }, terms) =>
    runTask((installer) => installer.createToken({ name, ...terms }), reportCreated, { creates: true }),
})

const list = command({
  name: "list",
  aliases: ["ls"],
  description: "list the tokens",
  examples: ["token list"],
  run: () =>
    runTask(
      (installer) => installer.listTokens(),
      ({ items }) => ({ value: items, lines: listing(items) }),
    ),
})

const revoke = command({
  name: "revoke",
  aliases: ["rm"],
  description: "stop a token from working, at once",
  args: { name: { value: "NAME", help: "the token's name" } },
  examples: ["token revoke ci"],
  run: ({ name }) =>
    runTask(
      (installer) => installer.revokeToken(name),
      (revoked) => ({ value: revoked, lines: [`Revoked the token "${revoked.name}".`] }),
    ),
})

/** `token create`, `token list` and `token revoke` */
export const tokenCommand: Group = {
  name: "token",
  description: "manage the bearer tokens of the API",
  examples: ["token create ci --role publisher", "token list"],
  commands: [create, list, revoke],
}
