import { Readable, Writable } from "node:stream"
import { pipeline } from "node:stream/promises"
import { createGunzip, createGzip } from "node:zlib"
import * as tar from "tar-stream"

/** A tar.gz that is being written. */
export interface Packer {
  readonly bytes: Readable
  /** Waits while the reader of `bytes` is behind. */
  readonly add: (name: string, content: Uint8Array) => Promise<void>
  readonly finish: () => void
  /** Makes `bytes` fail, so that its reader keeps nothing. */
  readonly abandon: () => void
}

/** Begins a tar.gz whose files only their owner can read. */
export const startPacking = (): Packer => {
  const pack = tar.pack()
  const bytes = createGzip()
  // A failure reaches the reader through `bytes`.
  pipeline(Readable.from(pack), bytes).catch(() => undefined)
  return {
    bytes,
    add: (name, content) =>
      new Promise((resolve, reject) => {
        pack.entry({ name, mode: 0o600 }, content, (error) => (error ? reject(error) : resolve())).on("error", reject)
      }),
    finish: () => pack.finalize(),
    abandon: () => {
      bytes.destroy(new Error("the backup was stopped"))
      pack.destroy()
    },
  }
}

/** One entry of a tar file. Read all of `content` before asking for the next. */
export interface TarEntry {
  readonly header: Pick<tar.Header, "name" | "type" | "size">
  readonly content: AsyncIterable<unknown>
}

/** The entries of a tar.gz. It inflates no further than they are read, and ends only after gzip's own check. */
export async function* unpack(source: AsyncIterable<Uint8Array>): AsyncGenerator<TarEntry, void> {
  const extract = tar.extract()
  const sink = new Writable({
    write: (chunk, _encoding, done) => {
      if (extract.write(chunk)) done()
      else extract.once("drain", () => done())
    },
  })
  pipeline(source, createGunzip(), sink).then(
    () => extract.end(null),
    (error: Error) => extract.destroy(error),
  )
  try {
    for await (const content of extract) yield { header: content.header, content }
  } finally {
    sink.destroy()
  }
}
