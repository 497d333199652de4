import { createRepository } from "../../test/support/repository.js"
import { bucketEnvironment, startS3 } from "../../test/support/s3-server.js"
import { installer } from "../harness/installer.js"
import { makeLoadRig } from "../harness/load.js"
import { type Group, interleave } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command } from "../harness/sandbox.js"

const path = "tool/install.sh"

/** Requests per second for a script that has been read once, from a bucket and from a folder. */
export const stores: Group = {
  name: "stores",
  needs: ["git", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const repository = sandbox.path("repository")
    createRepository(repository).commit({ [path]: script })
    await sandbox.run(cli(sandbox, "add", path, repository, "--ref", "main", "--file", path))

    const s3 = await startS3(sandbox.path("s3"))
    try {
      const url = `s3://${await s3.createBucket()}`
      const onS3 = ({ argv, env }: Command): Command => ({ argv, env: { ...env, ...bucketEnvironment(s3, url) } })
      await sandbox.run(onS3(cli(sandbox, "store", "copy", sandbox.path("data/cache"), url)))

      const serve = (port: number): Command => cli(sandbox, "serve", "--port", String(port))
      const rig = await makeLoadRig(sandbox, path, Buffer.from(script))
      const bucket = await rig.start("a bucket", (port) => onS3(serve(port)))
      const folder = await rig.start("a folder", serve)
      const rates = await interleave([bucket, folder], quick ? 1 : 9, (server) =>
        rig.requestsPerSecond(server, quick ? 1 : 2),
      )
      return [
        {
          name: "Serving 23 KB, warm, from S3",
          beside: folder.name,
          unit: "requests/s",
          ours: rates(bucket),
          theirs: rates(folder),
          // Equal, less what two runs of one server differ by.
          target: { is: ">=", ratio: 0.95 },
        },
      ]
    } finally {
      await s3.close()
    }
  },
}
