import { randomUUID } from "node:crypto"
import { readdir, readFile, rename, rm, writeFile } from "node:fs/promises"
import { join } from "node:path"
import { promisify } from "node:util"
import { gunzip, gzip } from "node:zlib"

/** A store that keeps each object gzipped, in a folder that exists. */
export const gzipStore = (folder) => {
  const fileOf = (key) => join(folder, `${encodeURIComponent(key)}.gz`)
  return {
    async get(key) {
      try {
        return await promisify(gunzip)(await readFile(fileOf(key)))
      } catch (error) {
        // Only "surely not there" is missing. Anything else is a failure.
        if (error.code === "ENOENT") return undefined
        throw error
      }
    },
    async put(key, bytes) {
      // Under another name first, so that a reader never sees half of it.
      const temp = join(folder, randomUUID())
      await writeFile(temp, await promisify(gzip)(bytes), { flush: true })
      await rename(temp, fileOf(key))
    },
    remove: (key) => rm(fileOf(key), { force: true }),
    async list(prefix) {
      const names = (await readdir(folder)).filter((name) => name.endsWith(".gz"))
      return names.map((name) => decodeURIComponent(name.slice(0, -3))).filter((key) => key.startsWith(prefix))
    },
  }
}
