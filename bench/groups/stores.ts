import { startPostgres } from "../../test/support/postgres-server.js"
import { createRepository } from "../../test/support/repository.js"
import { bucketEnvironment, startS3 } from "../../test/support/s3-server.js"
import { installer } from "../harness/installer.js"
import { makeLoadRig } from "../harness/load.js"
import { type Group, interleave } from "../harness/measure.js"
import { cli } from "../harness/product.js"
import type { Command } from "../harness/sandbox.js"

const path = "tool/install.sh"

/** Requests per second for a script that has been read once, from a bucket, with and without PostgreSQL, and from a folder. */
export const stores: Group = {
  name: "stores",
  needs: ["git", "taskset", "wrk"],
  run: async (sandbox, { quick }) => {
    const script = installer()
    const repository = sandbox.path("repository")
    createRepository(repository).commit({ [path]: script })
    await sandbox.run(cli(sandbox, "add", path, repository, "--ref", "main", "--file", path))

    const s3 = await startS3(sandbox.path("s3"))
    const postgres = await startPostgres().catch((error) => s3.close().then(() => Promise.reject(error)))
    try {
      const url = `s3://${await s3.createBucket()}`
      const onS3 = ({ argv, env }: Command): Command => ({ argv, env: { ...env, ...bucketEnvironment(s3, url) } })
      await sandbox.run(onS3(cli(sandbox, "store", "copy", sandbox.path("data/cache"), url)))

      const shared = {
        ...bucketEnvironment(s3, `s3://${await s3.createBucket()}`),
        DATABASE_URL: await postgres.createDatabase(),
      }
      const asReplica = ({ argv, env }: Command): Command => ({ argv, env: { ...env, ...shared } })
      await sandbox.run(asReplica(cli(sandbox, "add", path, repository, "--ref", "main", "--file", path)))

      const serve = (port: number): Command => cli(sandbox, "serve", "--port", String(port))
      const rig = await makeLoadRig(sandbox, path, Buffer.from(script))
      const bucket = await rig.start("a bucket", (port) => onS3(serve(port)))
      const replica = await rig.start("PostgreSQL and a bucket", (port) => asReplica(serve(port)))
      const folder = await rig.start("a folder", serve)
      const rates = await interleave([bucket, replica, folder], quick ? 1 : 9, (server) =>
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
        {
          name: "Serving 23 KB, warm, on PostgreSQL and S3",
          beside: "SQLite and a folder",
          unit: "requests/s",
          ours: rates(replica),
          theirs: rates(folder),
          target: { is: ">=", ratio: 0.9 },
        },
      ]
    } finally {
      await Promise.all([s3.close(), postgres.close()])
    }
  },
}
