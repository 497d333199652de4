import { Events, withActor } from "@get-installer/core"
import { expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const mapping = "tool/install.sh"

const start = async () => {
  const core = await startCore()
  const { on } = await core.run(Events)
  const heard = []
  for (const name of "added edited removed promoted rejected rolledBack revoked published".split(" ")) {
    on(name, ({ publicPath, version, actor, changes }) =>
      heard.push([name, publicPath, version?.number, actor, changes].filter(Boolean).join(" ")),
    )
  }
  const hear = async (name, input) => {
    await core.run(core.installer[name](input).pipe(withActor("ada")))
    return heard.splice(0)
  }
  return { ...core, hear }
}

it("tells of each change to a mapping or a version, once, with who made it", async () => {
  const { hear, branches } = await start()
  const held = (word) => Object.assign(branches, { main: { "install.sh": script(word) } }) && hear("sync", mapping)
  expect(await hear("add", { publicPath: mapping, repositoryUrl: url })).toEqual([
    `added ${mapping} ada`,
    `published ${mapping} 1`,
  ])
  expect(await hear("edit", { mapping, review: true })).toEqual([`edited ${mapping} ada review: false → true`])
  await held("two")
  expect(await hear("promote", { mapping, version: 2 })).toEqual([
    `promoted ${mapping} 2 ada`,
    `published ${mapping} 2`,
  ])
  expect(await hear("rollback", mapping)).toEqual([`rolledBack ${mapping} 2 ada`, `published ${mapping} 1`])
  await held("three")
  expect(await hear("reject", { mapping, version: 3 })).toEqual([`rejected ${mapping} 3 ada`])
  expect(await hear("revoke", { mapping, version: 2 })).toEqual([`revoked ${mapping} 2 ada`])
  for (const [name, input] of [
    ["edit", { review: true }],
    ["promote", { version: 1 }],
    ["revoke", { version: 2 }],
    ["reject", { version: 1 }],
  ]) {
    expect(await hear(name, { mapping, ...input }), name).toEqual([])
  }
  expect(await hear("remove", mapping)).toEqual([`removed ${mapping} ada`])
})

it("tells of what apply commits, and of nothing that it only plans or takes back", async () => {
  const { hear } = await start()
  const entry = { publicPath: "install.sh", repositoryUrl: url, active: false }
  const file = (...mappings) => JSON.stringify({ mappings })
  expect(await hear("apply", { file: file(entry), dryRun: true })).toEqual([])
  expect(await hear("apply", { file: file(entry, { ...entry, publicPath: "b.sh", aliases: ["install.sh"] }) })).toEqual(
    [],
  )
  expect(await hear("apply", { file: file(entry), onPlan: () => {} })).toEqual(["added install.sh ada"])
  expect(await hear("apply", { file: file({ ...entry, guard: true }) })).toEqual([
    "edited install.sh ada guard: false → true",
  ])
})
