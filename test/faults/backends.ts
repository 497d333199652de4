import { join } from "node:path"
import { postgresCatalog, sqliteCatalog } from "@get-installer/catalog-sql"
import { fsStore } from "@get-installer/storage-fs"
import { s3Store } from "@get-installer/storage-s3"
import { databaseOfFormat, fileOfFormat } from "../../packages/catalog-sql/test/formats.js"
import { newDatabase } from "../support/postgres.js"
import { installation } from "../support/program.js"
import { newBucket } from "../support/s3.js"

const settings = { APP_SECRET: "the fault run's secret", APP_SYNC_TIMEOUT: "20" }

/** Each gives an empty installation with its adapters, or one whose catalog has the first format. */
export const backends = {
  sqlite: {
    fresh: async () => {
      const app = installation(settings)
      const [file, directory] = [join(app.dataDir, "app.db"), join(app.dataDir, "cache")]
      return { ...app, catalog: sqliteCatalog({ file }), store: fsStore({ directory }) }
    },
    outdated: async () => {
      const app = installation(settings)
      await fileOfFormat(1, join(app.dataDir, "app.db"))
      return app
    },
  },
  postgres: {
    fresh: async () => {
      const [{ directUrl: url }, bucket] = await Promise.all([newDatabase(), newBucket()])
      const app = installation({ ...settings, ...bucket.env, DATABASE_URL: url })
      return { ...app, catalog: postgresCatalog({ url }), store: s3Store(bucket.options), relay: bucket.relay }
    },
    outdated: async () => installation({ ...settings, DATABASE_URL: await databaseOfFormat(1) }),
  },
}
