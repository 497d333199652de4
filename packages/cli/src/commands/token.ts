import type { Command } from "@commander-js/extra-typings"
import type { ApiToken, CreatedToken } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { tokenRoleOption } from "../terminal/input/role.js"
import { examples } from "../terminal/output/help.js"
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

/** `token create`, `token list` and `token revoke` */
export const tokenCommand = (program: Command): void => {
  const token = program
    .command("token")
    .description("manage the bearer tokens of the API")
    .addHelpText("after", examples("token create ci --role publisher", "token list"))

  token
    .command("create")
    .description("create a token, and print it once")
    .argument("<NAME>", "what it is for, as the audit log will show it")
    .addOption(tokenRoleOption("what it may do (default: admin)"))
    .option("--path <PATH>", "limit it to one public path, or to a folder")
    .option("--expires <TIME>", "how long it works, such as 12h or 30d (default: until it is revoked)")
    .addHelpText("after", examples("token create ci --role publisher --path tools/ --expires 90d"))
    .action((name, { role, path, expires }) =>
      runTask((installer) => installer.createToken({ name, role, path, expires }), reportCreated),
    )

  token
    .command("list")
    .description("list the tokens")
    .addHelpText("after", examples("token list"))
    .action(() =>
      runTask(
        (installer) => installer.listTokens(),
        ({ items }) => ({ value: items, lines: listing(items) }),
      ),
    )

  token
    .command("revoke")
    .description("stop a token from working, at once")
    .argument("<NAME>", "the token's name")
    .addHelpText("after", examples("token revoke ci"))
    .action((name) =>
      runTask(
        (installer) => installer.revokeToken(name),
        (revoked) => ({ value: revoked, lines: [`Revoked the token "${revoked.name}".`] }),
      ),
    )
}
