import type { Account } from "@get-installer/core"
import { roles } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { command, type Group } from "../terminal/input/command.js"
import { readSecret } from "../terminal/input/secret.js"
import { oneOf } from "../terminal/input/values.js"
import { printFailure } from "../terminal/output/print.js"
import { alignColumns, showTime } from "../terminal/output/table.js"

// What is typed unseen is asked for twice.
const askPassword = async (): Promise<string | undefined> => {
  const password = await readSecret("Password")
  return !process.stdin.isTTY || password === (await readSecret("The same again")) ? password : undefined
}

const listing = (accounts: ReadonlyArray<Account>): ReadonlyArray<string> => {
  if (accounts.length === 0) return ["There are no accounts yet. To create one: get-installer admin create USERNAME"]
  const columns = accounts.some(({ issuer }) => issuer !== undefined) ? 4 : 3
  return alignColumns(
    [
      ["USERNAME", "ROLE", "LAST SIGN-IN", "SIGNS IN WITH"],
      ...accounts.map((one) => [one.username, one.role, showTime(one.lastSignInAt), one.issuer ?? "password"]),
    ].map((row) => row.slice(0, columns)),
  )
}

const username = { value: "USERNAME", help: "the account's name" }

const create = command({
  name: "create",
  summary: "create an account, or replace its password",
  description: "Create an account, or replace its password and end its sessions.",
  args: {
    username: { ...username, help: "the name to sign in with" },
    given: {
      value: "PASSWORD",
      help: "left out, it is asked for or read from stdin, which keeps it out of the shell's history",
      optional: true,
    },
  },
  flags: { role: { value: "ROLE", help: "what the account may do; a new one is an admin", format: oneOf(roles) } },
  examples: ["admin create alice", 'echo "$PASSWORD" | # admin create bob --role viewer'],
  run: async ({ username, given }, { role }) => {
    const password = given ?? (await askPassword())
    if (password === undefined) {
      return printFailure({ code: "invalid_input", message: "The two passwords differ. Nothing was changed." })
    }
    await runTask(
      (installer) => installer.createAccount({ username, password, role, replace: true }),
      (account) => ({ value: account, lines: [`Admin user "${account.username}" is ready.`] }),
      { creates: true },
    )
  },
})

const edit = command({
  name: "edit",
  description: "change an account's role",
  args: { username },
  flags: { role: { value: "ROLE", help: "what the account may do", format: oneOf(roles), required: true } },
  examples: ["admin edit bob --role publisher"],
  run: ({ username }, { role }) =>
    runTask(
      (installer) => installer.editAccount({ username, role }),
      (account) => ({ value: account, lines: [`"${account.username}" now has the role ${account.role}.`] }),
    ),
})

const list = command({
  name: "list",
  aliases: ["ls"],
  description: "list the accounts",
  examples: ["admin list"],
  run: () =>
    runTask(
      (installer) => installer.listAccounts(),
      ({ items }) => ({ value: items, lines: listing(items) }),
    ),
})

const remove = command({
  name: "remove",
  aliases: ["rm"],
  description: "delete an account, and end its sessions",
  args: { username },
  examples: ["admin remove bob"],
  run: ({ username }) =>
    runTask(
      (installer) => installer.removeAccount(username),
      (account) => ({
        value: account,
        lines: [
          `Removed the account "${account.username}".`,
          ...(account.issuer ? [`Its owner can sign in again while in a listed group at ${account.issuer}.`] : []),
        ],
      }),
    ),
})

/** `admin create`, `admin edit`, `admin list` and `admin remove` */
export const adminCommand: Group = {
  name: "admin",
  description: "manage the accounts of the admin pages",
  examples: ["admin create alice", "admin list"],
  commands: [create, edit, list, remove],
}
