import type { Command } from "@commander-js/extra-typings"
import type { Account } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { roleOption } from "../terminal/input/role.js"
import { readSecret } from "../terminal/input/secret.js"
import { examples } from "../terminal/output/help.js"
import { printFailure } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

// What is typed unseen is asked for twice.
const askPassword = async (): Promise<string | undefined> => {
  const password = await readSecret("Password")
  return !process.stdin.isTTY || password === (await readSecret("The same again")) ? password : undefined
}

const listing = (accounts: ReadonlyArray<Account>): ReadonlyArray<string> =>
  accounts.length === 0
    ? ["There are no accounts yet. To create one: get-installer admin create USERNAME"]
    : alignColumns([
        ["USERNAME", "ROLE", "LAST SIGN-IN"],
        ...accounts.map(({ username, role, lastSignInAt }) => [username, role, showTime(lastSignInAt)]),
      ])

/** `admin create`, `admin edit`, `admin list` and `admin remove` */
export const adminCommand = (program: Command): void => {
  const admin = program
    .command("admin")
    .description("manage the accounts of the admin pages")
    .addHelpText("after", examples("admin create alice", "admin list"))

  admin
    .command("create")
    .summary("create an account, or replace its password")
    .description("Create an account, or replace its password and end its sessions.")
    .argument("<USERNAME>", "the name to sign in with")
    .argument("[PASSWORD]", "left out, it is asked for or read from stdin, which keeps it out of the shell's history")
    .addOption(roleOption("what the account may do; a new one is an admin"))
    .addHelpText("after", examples("admin create alice", 'echo "$PASSWORD" | # admin create bob --role viewer'))
    .action(async (username, given, { role }) => {
      const password = given ?? (await askPassword())
      if (password === undefined) {
        return printFailure({ code: "invalid_input", message: "The two passwords differ. Nothing was changed." })
      }
      await runTask(
        (installer) => installer.createAccount({ username, password, role, replace: true }),
        (account) => ({ value: account, lines: [`Admin user "${account.username}" is ready.`] }),
      )
    })

  admin
    .command("edit")
    .description("change an account's role")
    .argument("<USERNAME>", "the account's name")
    .addOption(roleOption("what the account may do").makeOptionMandatory())
    .addHelpText("after", examples("admin edit bob --role publisher"))
    .action((username, { role }) =>
      runTask(
        (installer) => installer.editAccount({ username, role }),
        (account) => ({ value: account, lines: [`"${account.username}" now has the role ${account.role}.`] }),
      ),
    )

  admin
    .command("list")
    .description("list the accounts")
    .addHelpText("after", examples("admin list"))
    .action(() =>
      runTask(
        (installer) => installer.listAccounts(),
        ({ items }) => ({ value: items, lines: listing(items) }),
      ),
    )

  admin
    .command("remove")
    .description("delete an account, and end its sessions")
    .argument("<USERNAME>", "the account's name")
    .addHelpText("after", examples("admin remove bob"))
    .action((username) =>
      runTask(
        (installer) => installer.removeAccount(username),
        (account) => ({ value: account, lines: [`Removed the account "${account.username}".`] }),
      ),
    )
}
