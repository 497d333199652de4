import { expect, it } from "vitest"
import { faults } from "./support/git-host.js"
import { hostedRepository } from "./support/hosted.js"
import { installation } from "./support/program.js"

it("uses the name in an address with --token-stdin, and notes a rename until the address is changed", async () => {
  const { host, url } = await hostedRepository({ token: "t0ken", username: "jdoe" })
  host.intercept(faults.redirect("/team/old/", "/team/tool/"))
  const app = installation()
  const old = `${host.url.replace("//", "//jdoe@")}/team/old`
  const added = await app.run("add", "install.sh", old, "--token-stdin", { input: "t0ken\n" })
  expect(added).toMatchObject({ code: 0, stdout: expect.stringContaining(`redirects to ${url}.`) })
  const edited = await app.run("edit", "install.sh", "--repository", url, "--token-stdin", "--sync", {
    input: "t0ken\n",
  })
  expect(edited).toMatchObject({ code: 0, stdout: expect.not.stringContaining("redirects") })
})
