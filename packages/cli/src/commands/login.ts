import { type Command, command } from "../terminal/input/command.js"

/** `login URL` */
export const loginCommand: Command = command({
  name: "login",
  summary: "send later commands to a remote server",
  description:
    "Check an API token against a server, and keep both, so that later commands go to that server. The token is " +
    "taken from GET_INSTALLER_TOKEN, or else read from stdin or asked for.",
  args: { url: { value: "URL", help: "the server's address" } },
  examples: ["login https://get.example.com", 'echo "$TOKEN" | # login https://get.example.com'],
  run: async ({ url }) => {
    const { runLogin } = await import("../session/remote-login.js")
    await runLogin(url)
  },
})

/** `logout` */
export const logoutCommand: Command = command({
  name: "logout",
  summary: "forget the remote server",
  description: "Forget the stored server and token, so that commands use the local catalog again.",
  examples: ["logout"],
  run: async () => {
    const { runLogout } = await import("../session/remote-login.js")
    await runLogout()
  },
})
