import type { Command } from "@commander-js/extra-typings"
import { examples } from "../terminal/output/help.js"

/** `login URL` */
export const loginCommand = (program: Command): void => {
  program
    .command("login")
    .summary("send later commands to a remote server")
    .description(
      "Check an API token against a server, and keep both, so that later commands go to that server. The token is " +
        "taken from GET_INSTALLER_TOKEN, or else read from stdin or asked for.",
    )
    .argument("<URL>", "the server's address")
    .addHelpText("after", examples("login https://get.example.com", 'echo "$TOKEN" | # login https://get.example.com'))
    .action(async (url) => {
      const { runLogin } = await import("../session/remote-login.js")
      await runLogin(url)
    })
}

/** `logout` */
export const logoutCommand = (program: Command): void => {
  program
    .command("logout")
    .summary("forget the remote server")
    .description("Forget the stored server and token, so that commands use the local catalog again.")
    .addHelpText("after", examples("logout"))
    .action(async () => {
      const { runLogout } = await import("../session/remote-login.js")
      await runLogout()
    })
}
