import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const launch = async (name, repository, data, env = {}) => {
  const file = fileURLToPath(new URL(`../examples/${name}/server.mjs`, import.meta.url))
  const { child, output, ended } = start(process.execPath, [file, repository, "0", data], { env })
  await eventually(() => expect(output.stdout, output.stderr).toContain("| sh"))
  return {
    url: /http:\/\/[^/]+/.exec(output.stdout)[0],
    install: () => start("sh", ["-c", output.stdout]).ended,
    stop: () => {
      child.kill("SIGTERM")
      return ended
    },
  }
}

describeWith(["curl", "sh"], "the examples of mounting", () => {
  it.each(["node-http", "express", "koa", "hono", "effect"])(
    "%s serves a script, stops, and starts again",
    async (name) => {
      const repository = await hostedRepository()
      const data = `${tempFolder()}/data`
      const first = await launch(name, repository.url, data)
      expect(await first.install()).toMatchObject({ code: 0, stdout: "one\n" })
      expect(await (await fetch(first.url)).text()).toBe("The rest of your site.\n")
      const head = await fetch(`${first.url}/get/install.sh`, { method: "HEAD" })
      expect([head.status, Number(head.headers.get("content-length")) > 0]).toEqual([200, true])
      const again = await fetch(`${first.url}/get/install.sh`, {
        headers: { "if-none-match": head.headers.get("etag") },
      })
      expect(again.status).toBe(304)
      expect(await start("sh", ["-c", `curl -sS ${first.url}/get/typo.sh | sh`]).ended).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("(HTTP 404)"),
      })
      expect(await first.stop()).toMatchObject({ code: 0, stderr: "" })

      repository.commit({ "install.sh": script("two") })
      const second = await launch(name, repository.url, data)
      expect(await second.install()).toMatchObject({ code: 0, stdout: "two\n" })
      expect(await second.stop()).toMatchObject({ code: 0, stderr: "" })
    },
  )

  it("express has the admin pages and an account, given a secret and a password", async () => {
    const password = "a long enough password"
    const env = { APP_SECRET: "s".repeat(40), ADMIN_PASSWORD: password }
    const server = await launch("express", (await hostedRepository()).url, tempFolder(), env)
    const page = await fetch(`${server.url}/get/admin`)
    const signedIn = await fetch(page.url, {
      method: "POST",
      redirect: "manual",
      headers: { cookie: page.headers.get("set-cookie").split(";")[0] },
      body: new URLSearchParams({
        _csrf: /"_csrf" value="(.*?)"/.exec(await page.text())[1],
        username: "admin",
        password,
      }),
    })
    expect([signedIn.status, signedIn.headers.get("location")]).toEqual([303, "/get/admin"])
    expect(await server.stop()).toMatchObject({ code: 0, stderr: "" })
  })

  it("says why, when the repository can't be read", async () => {
    const server = await launch("node-http", `${(await hostedRepository()).url}-typo`, tempFolder())
    expect((await server.stop()).stderr).toMatch(/repository/i)
  })
})
