import { join } from "node:path"
import { afterAll } from "vitest"
import { tempFolder } from "./folders.js"
import { startGitHost } from "./git-host.js"
import { createRepository } from "./repository.js"

export const script = (word) => `#!/bin/sh\necho ${word}\n`

const hosts = []
afterAll(() => Promise.all(hosts.splice(0).map((host) => host.close())))

/** A Git host with the repository `team/tool`, whose `install.sh` echoes "one". */
export const hostedRepository = async ({ defaultBranch, ...options } = {}) => {
  const root = tempFolder()
  const repository = createRepository(join(root, "team/tool"), { defaultBranch })
  const first = repository.commit({ "install.sh": script("one") }, "First")
  const host = await startGitHost({ root, ...options })
  hosts.push(host)
  return { ...repository, root, first, host, url: `${host.url}/team/tool` }
}
