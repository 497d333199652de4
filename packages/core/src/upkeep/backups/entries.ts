import { createHash } from "node:crypto"
import * as Stream from "effect/Stream"
import { InvalidInput } from "../../domain/errors.js"
import { describeSystemError, systemErrorCode } from "../../domain/host/system-error.js"
import { badArchive, bounds, labelName, manifestName, rowsName, scriptName } from "./format.js"
import { type TarEntry, unpack } from "./tar.js"

/** Gives an archive's bytes from the start, each time that it is called. */
type ArchiveSource = () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>

/** A file in an archive. Its name is one that a backup gives, and is never used as a path. */
export interface Entry {
  readonly name: string
  readonly bytes: Buffer
  readonly sha256: string
}

const notABackup = "is not a backup made by get-installer"

const boundOf = (name: string, maxScriptBytes: number): number | undefined => {
  if (name === labelName) return bounds.labelBytes
  if (name === manifestName) return bounds.manifestBytes
  if (rowsName.test(name)) return bounds.rowsBytes
  return scriptName.test(name) ? Math.max(bounds.scriptBytes, maxScriptBytes) : undefined
}

const readEntry = async ({ header, content }: TarEntry, maxScriptBytes: number): Promise<Entry> => {
  const { name, type, size } = header
  const shown = JSON.stringify(name.slice(0, 100))
  const bound = boundOf(name, maxScriptBytes)
  if (type !== "file") throw badArchive(`holds ${shown}, which is a link or something else that is no plain file`)
  if (bound === undefined) throw badArchive(`holds ${shown}, a name that no backup has`)
  if (size > bound) {
    const advice = scriptName.test(name) ? ". If the script is that large, raise APP_MAX_SCRIPT_BYTES" : ""
    throw badArchive(`holds ${shown} with ${size} bytes, and the limit is ${bound}${advice}`)
  }
  const chunks: Array<Uint8Array> = []
  for await (const chunk of content) if (chunk instanceof Uint8Array) chunks.push(chunk)
  const bytes = Buffer.concat(chunks)
  return { name, bytes, sha256: createHash("sha256").update(bytes).digest("hex") }
}

async function* bytesOf(source: ArchiveSource): AsyncGenerator<Uint8Array> {
  try {
    yield* source()
  } catch (error) {
    const fault = systemErrorCode(error) === "ENOENT" ? "there is no such file" : describeSystemError(error)
    throw new InvalidInput({ field: "read", message: `Can't read the backup: ${fault}.` })
  }
}

async function* entriesOf(source: ArchiveSource, maxScriptBytes: number): AsyncGenerator<Entry> {
  let count = 0
  try {
    for await (const entry of unpack(bytesOf(source))) {
      if (count === 0 && entry.header.name !== labelName) throw badArchive(notABackup)
      if (count++ > bounds.entries) throw badArchive(`has more than ${bounds.entries} entries`)
      yield await readEntry(entry, maxScriptBytes)
    }
  } catch (error) {
    if (error instanceof InvalidInput) throw error
    const reason = describeSystemError(error)
    if (/unexpected end/i.test(reason)) throw badArchive("is cut short. Copy it again, or use another")
    const isForeign = count === 0 && /incorrect header check|tar header/.test(reason)
    throw badArchive(isForeign ? notABackup : `is damaged (${reason}). Copy it again, or use another`)
  }
  if (count === 0) throw badArchive(notABackup)
}

/** An archive's entries, one in memory at a time. Only plain files with a backup's names and sizes get through. */
export const readEntries = (source: ArchiveSource, maxScriptBytes: number): Stream.Stream<Entry, InvalidInput> =>
  Stream.suspend(() =>
    Stream.fromAsyncIterable(entriesOf(source, maxScriptBytes), (error) =>
      error instanceof InvalidInput ? error : badArchive(`is damaged (${describeSystemError(error)})`),
    ),
  )
