import { createInstaller, memoryCatalog, memoryStore } from "@get-installer/core"
import { gitSource } from "@get-installer/git"

/** An installer with one script, and what it has logged. */
export const prepare = async () => {
  const logged: Array<string> = []
  const installer = await createInstaller({
    catalog: memoryCatalog(),
    store: memoryStore(),
    git: gitSource(),
    secret: "s".repeat(40),
    log: ({ message }) => logged.push(message),
  })
  await installer.add({ publicPath: "install.sh", repositoryUrl: process.argv[2] ?? "" })
  return { installer, logged }
}

/** The application's own store, where each cookie "user=NAME" is a session. */
export const sessions = {
  find: async (cookie = "") => {
    const email = /user=(\w+)/.exec(cookie)?.[1]
    return email === undefined ? undefined : { email, isStaff: true }
  },
}
