import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, start } from "./support/program.js"
import { newBucket } from "./support/s3.js"

const example = fileURLToPath(new URL("../examples/s3/server.mjs", import.meta.url))

it("the S3 example serves a script that it keeps in the bucket, and exits when told to", async () => {
  const { name, url, env } = await newBucket({ prefix: "installers" })
  const args = [example, name, (await hostedRepository()).url, "0", tempFolder()]
  const { child, output, ended } = start(process.execPath, args, { env })
  await eventually(() => expect(output.stdout, output.stderr).toContain("| sh"))
  expect(await (await fetch(/http:\S+/.exec(output.stdout)[0])).text()).toBe(script("one"))
  child.kill("SIGTERM")
  expect(await ended).toMatchObject({ code: 0, stderr: "" })
  expect(await installation(env).json("store", "copy", url, tempFolder())).toMatchObject({ copied: 1 })
})
