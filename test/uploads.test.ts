import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { parse } from "yaml"
import { tempFolder } from "./support/folders.js"
import { eventually, installation, program, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const path = "tool/install.sh"

it("takes a release job's script, up to the limit, with a token for that path alone", async () => {
  const admin = installation({ APP_MAX_SCRIPT_BYTES: "3MiB" })
  expect((await admin.run("add", path, "--upload")).stdout).toContain(`get-installer publish ${path} FILE`)
  await admin.json("add", "other/install.sh", "--upload")
  const { token } = await admin.json("token", "create", "release", "--role", "publisher", "--path", "tool/")
  const server = await admin.serve()
  const job = installation({ GET_INSTALLER_URL: server.url, GET_INSTALLER_TOKEN: token })

  // Not UTF-8, so that the bytes must travel as they are.
  const head = Buffer.from("#!/bin/sh\nexit 0\n")
  const payload = Buffer.alloc(3 * 2 ** 20 - head.length, Buffer.from([0xff, 0xfe, 0x80, 0x0a]))
  const [largest, file] = [Buffer.concat([head, payload]), join(tempFolder(), "install.sh")]
  writeFileSync(file, largest)
  const published = await job.run("publish", path, file, "--tag", "v1.0.0")
  expect(published.stdout, published.stderr).toContain(`Published ${path}: version 1 (v1.0.0, 3145728 bytes).`)
  const served = await (await fetch(`${server.url}/tool/@1.0.0/install.sh`)).arrayBuffer()
  expect(Buffer.from(served).equals(largest)).toBe(true)

  const refused = async (input, to = path) => {
    const { code, stderr } = await job.run("publish", to, "-", { input })
    expect(code).not.toBe(0)
    return stderr
  }
  expect(await refused(`${largest.toString("latin1").replace(/[^\n -~]/g, "#")}#`)).toContain("APP_MAX_SCRIPT_BYTES")
  expect(await refused("#".repeat(6 * 2 ** 20))).toContain("The request is larger than 6 MiB.")
  expect(await refused("")).toContain("Can't read stdin: it is empty.")
  expect(await refused("#!/bin/sh\necho\n", "other/install.sh")).toContain("tool/")

  const post = (body, headers) =>
    fetch(`${server.url}/api/v1/mappings/1/publish`, { method: "POST", body: JSON.stringify(body), headers })
  expect((await post({ file: largest.toString("base64") }, {})).status).toBe(401)
  const asText = await post({ file: "#!/bin/sh\necho\n" }, { authorization: `Bearer ${token}` })
  expect([asText.status, await asText.text()]).toEqual([400, expect.stringContaining("base64")])

  await admin.json("publish", path, "-", { input: "#!/bin/sh\necho local\n" })
  await eventually(async () => expect(await server.text(path)).toBe("#!/bin/sh\necho local\n"))
})

describeWith(["curl", "jq"], "the manual's release jobs", () => {
  it("publish a good script, and fail on a bad one or a wrong token", async () => {
    const manual = readFileSync(new URL("../docs/uploads.md", import.meta.url), "utf8")
    const blocks = (kind) =>
      [...manual.matchAll(new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, "gs"))].map(([, text]) => text)
    const [github, gitlab] = blocks("yaml").map((text) => parse(text))
    const admin = installation()
    await admin.json("add", path, "--upload")
    const { token } = await admin.json("token", "create", "release", "--role", "publisher", "--path", "tool/")
    const server = await admin.serve()
    const cwd = tempFolder()
    mkdirSync(join(cwd, "dist"))
    const runJob = (line, text, variables) => {
      writeFileSync(join(cwd, "dist/install.sh"), text)
      const env = { ...installation().env, GET_INSTALLER_URL: server.url, GET_INSTALLER_TOKEN: token, ...variables }
      return start("bash", ["-c", `get-installer() { node "${program}" "$@"; }; ${line}`], { cwd, env }).ended
    }
    const jobs = [
      [github.jobs.installer.steps.at(-1).run, { GITHUB_REF_NAME: "v1.0.0", GITHUB_SHA: "a".repeat(40) }],
      [gitlab.installer.script.at(-1), { CI_COMMIT_TAG: "v1.1.0", CI_COMMIT_SHA: "b".repeat(40) }],
      [blocks("sh").at(-1), { TAG: "v1.2.0" }],
    ]
    for (const [minor, [line, variables]] of jobs.entries()) {
      const text = `#!/bin/sh\necho ${String(minor).repeat(100)}\n`
      expect((await runJob(line, "#!/bin/sh\necho 'open\n", variables)).code, line).not.toBe(0)
      expect((await runJob(line, text, { ...variables, GET_INSTALLER_TOKEN: "gi_wrong" })).code, line).not.toBe(0)
      expect(await runJob(line, text, variables), line).toMatchObject({ code: 0 })
      expect(await server.text(`tool/@1.${minor}.0/install.sh`)).toBe(text)
    }
  })
})
