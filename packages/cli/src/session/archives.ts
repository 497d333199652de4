import { randomBytes } from "node:crypto"
import { createReadStream } from "node:fs"
import { open, rename, rm, stat, writeFile } from "node:fs/promises"
import { dirname, posix } from "node:path"
import { buffer } from "node:stream/consumers"
import { type BackupRequest, InvalidInput, type RestoreRequest, type ScriptStore } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Failure } from "../runtime/run.js"
import { isBucket, s3 } from "../runtime/store.js"

type Opened<A> = Effect.Effect<A, Failure, Scope.Scope>

// An archive is one object, and far larger than a script.
const maxObjectBytes = 2 ** 31 - 1

const openObject = (address: string): Opened<{ readonly folder: ScriptStore["Type"]; readonly key: string }> =>
  Effect.gen(function* () {
    const { make, optionsConfig } = yield* s3
    const { prefix: path, ...options } = yield* optionsConfig(address)
    if (!path || address.endsWith("/")) {
      return yield* new InvalidInput({ message: "Name the archive too, as in s3://bucket/backups/monday.tar.gz." })
    }
    const prefix = path.includes("/") ? posix.dirname(path) : undefined
    const folder = yield* make({ ...options, prefix, maxObjectBytes, readTimeoutMs: 30_000 })
    return { folder, key: posix.basename(path) }
  })

// A slip of the hand must not put an archive in the place of the catalog, the secret or a device.
const refuseOtherFile = async (file: string): Promise<void> => {
  const found = await stat(file).catch(() => undefined)
  if (found === undefined || (found.isFile() && found.size === 0)) return
  if (!found.isFile()) throw new Error("it is a folder or a device. Name a file")
  if ((await buffer(createReadStream(file, { end: 1 }))).toString("hex") !== "1f8b") {
    throw new Error("a file that is no archive has that name. Choose another")
  }
}

const writeWhole = async (file: string, bytes: AsyncIterable<Uint8Array>): Promise<void> => {
  await refuseOtherFile(file)
  const temp = `${file}.${randomBytes(6).toString("hex")}.tmp`
  const handle = await open(temp, "wx", 0o600)
  try {
    await writeFile(handle, bytes)
    await handle.sync()
    await handle.close()
    await rename(temp, file)
  } catch (error) {
    await Promise.allSettled([handle.close(), rm(temp)])
    throw error
  }
  // Windows can't open a folder, and needs no such step.
  if (process.platform === "win32") return
  const folder = await open(dirname(file), "r")
  await folder.sync().finally(() => folder.close())
}

/** Writes an archive to a file or an `s3://` address, where it appears whole or not at all. */
export const archiveWriter = (place: string): Opened<BackupRequest["write"]> =>
  isBucket(place)
    ? Effect.map(openObject(place), ({ folder, key }) => async (bytes) => {
        const whole = await buffer(bytes)
        if (whole.length > maxObjectBytes) throw new Error("it has more than 2 GiB. Write it to a file")
        const outcome = await Effect.runPromise(Effect.either(folder.put(key, whole)))
        if (Either.isLeft(outcome)) throw new Error(outcome.left.message.replace(/^Can't write to \S+ /, ""))
      })
    : Effect.succeed((bytes) => writeWhole(place, bytes))

/** Whether a file or an `s3://` address already holds something. */
export const isTaken = (place: string): Opened<boolean> =>
  isBucket(place)
    ? Effect.flatMap(openObject(place), ({ folder, key }) =>
        Stream.runFold(folder.list(key), false, (found, other) => found || other === key),
      )
    : Effect.promise(() =>
        stat(place).then(
          (found) => found.isFile() && found.size > 0,
          () => false,
        ),
      )

/** Reads the archive in a file or at an `s3://` address. */
export const archiveReader = (place: string): Opened<RestoreRequest["read"]> =>
  Effect.gen(function* () {
    if (!isBucket(place)) {
      const found = yield* Effect.promise(() => stat(place).catch(() => undefined))
      // A pipe could be read only once.
      if (found?.isFile() === false) yield* new InvalidInput({ message: `${place} is not a file. Name the archive.` })
      return () => createReadStream(place)
    }
    const { folder, key } = yield* openObject(place)
    const found = yield* folder.get(key)
    if (Option.isNone(found)) return yield* new InvalidInput({ message: `There is no backup at ${place}.` })
    return () => [found.value]
  })
