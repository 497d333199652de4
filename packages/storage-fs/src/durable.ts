import { randomUUID } from "node:crypto"
import { existsSync, mkdirSync } from "node:fs"
import { open, readdir, rename, rm, stat } from "node:fs/promises"
import { hostname } from "node:os"
import { dirname, join } from "node:path"
import { makeFolders, systemErrorCode } from "@get-installer/core/adapter"

/** Where files are written before they take their name. It is inside the store, so a rename never crosses devices. */
export const tempFolder = ".tmp"

// No write takes this long, so a temporary file this old was left by a process that died.
const abandonedAfterMs = 60_000

// A temporary file is named after its writer, so that one on this machine needn't be waited for.
const machine = Buffer.from(hostname()).toString("hex").slice(0, 64)

const hasDied = (name: string): boolean => {
  const [writersMachine, pid] = name.split(".")
  try {
    if (writersMachine === machine) process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return systemErrorCode(error) === "ESRCH"
  }
}

const syncFolder = async (folder: string): Promise<void> => {
  // Windows can't open a folder, and needs no such step.
  if (process.platform === "win32") return
  const handle = await open(folder, "r")
  try {
    await handle.sync()
  } finally {
    await handle.close()
  }
}

/** Writes a file so that it appears whole or not at all, and is still there after a power cut. */
export const writeDurably = async (root: string, path: string, bytes: Uint8Array): Promise<void> => {
  const temp = join(root, tempFolder, `${machine}.${process.pid}.${randomUUID()}`)
  const isNewFolder = !existsSync(dirname(path))
  makeFolders(dirname(temp), mkdirSync)
  makeFolders(dirname(path), mkdirSync)
  try {
    const handle = await open(temp, "wx", 0o644)
    try {
      await handle.writeFile(bytes)
      await handle.sync()
    } finally {
      await handle.close()
    }
    await rename(temp, path)
  } catch (error) {
    await rm(temp, { force: true })
    throw error
  }
  await syncFolder(dirname(path))
  if (isNewFolder) await syncFolder(root)
}

/** Deletes the temporary files of writers that died. */
export const sweep = async (root: string): Promise<void> => {
  const folder = join(root, tempFolder)
  const dropIfAbandoned = async (name: string): Promise<void> => {
    if (hasDied(name) || (await stat(join(folder, name))).mtimeMs < Date.now() - abandonedAfterMs)
      await rm(join(folder, name))
  }
  await Promise.allSettled((await readdir(folder).catch(() => [])).map(dropIfAbandoned))
}
