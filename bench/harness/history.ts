import { execFileSync } from "node:child_process"
import { createRepository, gitEnvironment } from "../../test/support/repository.js"

/** One commit on `main`: the files that it changes, and its tags. */
export interface Step {
  readonly files: Readonly<Record<string, string>>
  readonly tags?: ReadonlyArray<string>
}

const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`

/** Makes a packed repository, or adds to one. It uses `git fast-import`, since a process for each commit is too slow. */
export const addHistory = (directory: string, steps: ReadonlyArray<Step>): void => {
  const { git } = createRepository(directory)
  const parent = git("for-each-ref", "--format=from %(objectname)", "refs/heads/main")
  const input = steps.flatMap(({ files, tags = [] }, index) => [
    `commit refs/heads/main\nmark :${index + 1}\ncommitter Test <test@example.com> 0 +0000\n${data("Change files")}`,
    index === 0 && parent ? `${parent}\n` : "",
    ...Object.entries(files).map(([path, text]) => `M 644 inline ${path}\n${data(text)}`),
    ...tags.map((tag) => `reset refs/tags/${tag}\nfrom :${index + 1}\n`),
  ])
  execFileSync("git", ["fast-import", "--quiet"], { cwd: directory, env: gitEnvironment, input: input.join("") })
  git("pack-refs", "--all")
}
