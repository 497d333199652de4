import type { Client, ClientChannel } from "ssh2"
import { PacketParser } from "../protocol/packet-lines.js"

const MAX_COMPLAINT = 4096

/** One run of `git-upload-pack` on a host. It greets, and answers one request. */
export class UploadPack {
  readonly #channel: ClientChannel
  readonly #chunks: AsyncIterator<Buffer>
  readonly #closed: Promise<unknown>
  readonly #onBytes: (bytes: number) => void
  #complaint = ""

  private constructor(channel: ClientChannel, onBytes: (bytes: number) => void) {
    this.#channel = channel
    this.#onBytes = onBytes
    this.#chunks = channel[Symbol.asyncIterator]()
    this.#closed = new Promise((resolve) => channel.stderr.once("end", resolve))
    channel.stderr.on("data", (chunk: Buffer) => {
      if (this.#complaint.length < MAX_COMPLAINT) this.#complaint += chunk.toString()
    })
  }

  /** Starts one. A host that doesn't accept the variable speaks protocol 0. */
  static start(client: Client, path: string, onBytes: (bytes: number) => void): Promise<UploadPack> {
    // Quoted as git quotes it, which is all that git-shell takes.
    const command = `git-upload-pack '${path.replace(/['!]/g, "'\\$&'")}'`
    return new Promise((resolve, reject) => {
      client.exec(command, { env: { GIT_PROTOCOL: "version=2" } }, (error, channel) =>
        error ? reject(error) : resolve(new UploadPack(channel, onBytes)),
      )
    })
  }

  /** What it wrote to stderr, which is where forges give their reasons. Ask once its output has ended. */
  async complaint(): Promise<string> {
    await this.#closed
    return this.#complaint
  }

  /** The greeting, after whose flush packet the host waits. */
  async *greeting(): AsyncGenerator<Buffer> {
    const parser = new PacketParser()
    for await (const chunk of this.#output()) {
      yield chunk
      if (parser.push(chunk).some(({ type }) => type === "flush")) return
    }
  }

  /** Sends a request, and gives the answer. Protocol 2 would wait for another, unless its input ends. */
  ask(request: string, version: 0 | 2): AsyncIterable<Buffer> {
    this.#channel.write(request)
    if (version === 2) this.#channel.end()
    return this.#output()
  }

  close(): void {
    this.#channel.close()
  }

  async *#output(): AsyncGenerator<Buffer> {
    for (let next = await this.#chunks.next(); !next.done; next = await this.#chunks.next()) {
      this.#onBytes(next.value.length)
      yield next.value
    }
  }
}
