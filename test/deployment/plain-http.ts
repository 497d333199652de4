import { expect, it } from "vitest"
import { start } from "../support/program.js"

/** What both proxy files owe a one-liner with no `https://`. `reach` gives curl's arguments for the proxy's port 80. */
export const itAnswersPlainHttp = (reach) => {
  const curl = async (path, ...args) =>
    (await start("curl", ["-fsS", "--noproxy", "*", "--globoff", ...reach(), ...args, `get.example.com${path}`]).ended)
      .stdout
  const piped = async (path) => start("sh", [], { input: await curl(path) }).ended

  it.each(["/", "/tool/@v1.2.3/install.sh"])(
    "answers plain HTTP at %s with 301, and a script that gives the command",
    async (path) => {
      const url = `https://get.example.com${path}`
      const head = await curl(path, "--include")
      expect(head).toMatch(/^HTTP\S+ 301 /)
      expect(head).toContain(`Location: ${url}\r\n`)
      expect(await piped(path)).toEqual({
        code: 1,
        stdout: "",
        stderr: `This script is served over HTTPS. Run: curl -fsSL ${url} | bash\n`,
      })
    },
  )

  it.each(["/';id;'", "/a?b=$(id)", "/a;id", "/a?token=secret"])("keeps %s out of that script", async (path) => {
    expect(await piped(path)).toEqual({
      code: 1,
      stdout: "",
      stderr: "This script is served over HTTPS. Put https:// before its address.\n",
    })
  })
}
