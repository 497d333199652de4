import { cpSync, mkdirSync, renameSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "../support/folders.js"
import { eventually, start } from "../support/program.js"

// The build and the server are stand-ins, since a real build would rewrite the program under the other tests.
const readSource = `import { readFileSync } from "node:fs"; const source = readFileSync("packages/a/src/a.ts", "utf8")`
const build = `${readSource}; process.exit(source === "broken" ? 1 : 0)`
const server = `${readSource}
const alive = setInterval(() => {}, 1000)
process.on("SIGTERM", () => { console.log("stopped", source); clearInterval(alive) })
console.log("started", source)`

it("restarts the server on a change, keeps it while the build fails, and stops it on SIGTERM", async () => {
  const cwd = tempFolder()
  cpSync(new URL("../../scripts/dev.mjs", import.meta.url), join(cwd, "scripts/dev.mjs"))
  writeFileSync(join(cwd, "scripts/build.mjs"), build)
  writeFileSync(join(cwd, "scripts/start.mjs"), server)
  mkdirSync(join(cwd, "packages/a/src"), { recursive: true })
  const save = (source) => {
    writeFileSync(join(cwd, "draft"), source)
    renameSync(join(cwd, "draft"), join(cwd, "packages/a/src/a.ts"))
  }

  save("one")
  const { child, output, ended } = start(process.execPath, ["scripts/dev.mjs"], { cwd })
  onTestFinished(() => void child.kill("SIGTERM"))
  await eventually(() => expect(output.stdout).toBe("started one\n"))
  save("broken")
  await eventually(() => expect(output.stderr).toBe("Waiting for a change.\n"))
  expect(output.stdout).toBe("started one\n")
  save("two")
  await eventually(() => expect(output.stdout).toContain("started two"))
  child.kill("SIGTERM")
  expect(await ended).toMatchObject({ code: 0, stdout: "started one\nstopped one\nstarted two\nstopped two\n" })
})
