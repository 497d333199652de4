import { spawnSync } from "node:child_process"
import { appendFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, program, start } from "./support/program.js"
import { describeUnless } from "./support/requires.js"

const unshare = ["--user", "--map-root-user", "--mount"]
const canMount = spawnSync("unshare", [...unshare, "mount", "-t", "tmpfs", "small", tempFolder()]).status === 0

/** The program with its data on a file system of 4 MiB, which only its own processes see. */
const onSmallDisk = async () => {
  const { dataDir, env } = installation()
  const mount = 'mount -t tmpfs -o size=4m small "$0" && echo mounted && exec cat'
  const holder = start("unshare", [...unshare, "sh", "-c", mount, dataDir], { input: null })
  onTestFinished(() => void holder.child.kill())
  await eventually(() => expect(holder.output.stdout).toContain("mounted"))
  const enter = ["--target", String(holder.child.pid), "--user", "--mount", "--preserve-credentials"]
  const launch = (...args) => start("nsenter", [...enter, process.execPath, program, ...args], { env })
  const filler = `/proc/${holder.child.pid}/root${dataDir}/filler`
  return {
    launch,
    run: (...args) => launch(...args).ended,
    fill: () => expect(() => appendFileSync(filler, Buffer.alloc(2 ** 22))).toThrow("ENOSPC"),
    free: () => rmSync(filler),
  }
}

describeUnless(canMount ? [] : ["user namespaces, to mount a tmpfs"], "a full disk", () => {
  it("serves, backs up, prunes and revokes on a full disk, and recovers without a restart", async () => {
    const repository = await hostedRepository()
    const { launch, run, fill, free } = await onSmallDisk()
    const succeeds = async (...args) => {
      const result = await run(...args)
      expect(result.code, result.stderr).toBe(0)
      return result
    }
    const large = (word) => script(word).padEnd(200_000, `#${"-".repeat(98)}\n`)
    repository.commit({ "install.sh": large("one") })
    await succeeds("add", "install.sh", repository.url)
    for (const word of ["two", "three"]) {
      repository.commit({ "install.sh": large(word) })
      await succeeds("sync", "install.sh")
    }

    fill()
    const server = launch("serve", "--port", "0")
    await eventually(() => expect(server.output.stdout, server.output.stderr).toContain("Serving at"))
    const get = (path) => fetch(`${/Serving at (\S+)/.exec(server.output.stdout)[1]}/${path}`)
    const serves = (word) =>
      eventually(async () =>
        expect((await (await get("install.sh")).text()).slice(0, 30)).toBe(large(word).slice(0, 30)),
      )
    await serves("three")
    expect(await (await get("readyz")).json()).toMatchObject({
      catalog: "The catalog can't be written: the disk is full.",
    })
    expect(await run("sync", "install.sh")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("the disk is full"),
    })
    expect((await succeeds("backup", join(tempFolder(), "backup.tar.gz"))).stderr).toContain("not in the audit log")
    expect(JSON.parse((await succeeds("--json", "prune", "--keep", "2")).stdout).objects).toHaveLength(1)

    fill()
    await succeeds("revoke", "install.sh", "3")
    await serves("two")

    free()
    repository.commit({ "install.sh": large("four") })
    await succeeds("sync", "install.sh")
    await serves("four")
    await eventually(async () => expect(await (await get("readyz")).json()).toMatchObject({ status: "ready" }))
  })
})
