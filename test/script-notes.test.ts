import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository } from "./support/hosted.js"
import { installation } from "./support/program.js"

it("shows a script's notes after add, sync and apply, in show and on its page", async () => {
  const repository = await hostedRepository()
  const app = installation()
  const output = async (...words) => (await app.run(...words)).stdout
  repository.commit({ "install.sh": "#!/bin/bash\nread -r answer\n" })
  expect(await output("add", "tool/install.sh", repository.url)).toMatch(/Line 2 reads .* Add <\/dev\/tty/)

  repository.commit({ "install.sh": '#!/bin/bash\n. "$(dirname "$0")/lib.sh"\nread -r answer\n' })
  const both = /Line 2 needs a file .*\n +Line 3 reads an answer/
  expect(await output("sync", "tool/install.sh")).toMatch(both)
  expect(await output("show", "tool/install.sh")).toMatch(both)
  const config = join(tempFolder(), "config.json")
  const held = { publicPath: "held/install.sh", repositoryUrl: repository.url, review: true }
  writeFileSync(config, JSON.stringify({ mappings: [held] }))
  expect(await output("apply", config)).toMatch(both)

  expect(await (await app.serve()).text("tool/install.sh.html")).toMatch(/Line 3 reads .* Add &lt;\/dev\/tty/)
})
