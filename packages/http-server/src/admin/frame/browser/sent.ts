import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Effect from "effect/Effect"
import type { Refusal } from "../../../http/refusal.js"

/** A file that was chosen in a form. */
export interface SentFile {
  readonly field: string
  readonly name: string
  readonly bytes: Uint8Array
}

/** What a form has sent. */
export interface Sent {
  readonly form: URLSearchParams
  readonly files: ReadonlyArray<SentFile>
}

const maxFields = 1000
const tooManyFields = { status: 413, code: "too_large", message: `The form has over ${maxFields} fields.` }
const unreadable = { status: 400, code: "invalid_input", message: "The form could not be read. Send it again." }

const hasTooMany = (body: Buffer, separator: string): boolean => {
  let [count, at] = [0, body.indexOf(separator)]
  for (; at >= 0 && count < maxFields; count++) at = body.indexOf(separator, at + separator.length)
  return count >= maxFields
}

const readParts = async (body: Buffer, type: string): Promise<Sent> => {
  const [form, files] = [new URLSearchParams(), [] as SentFile[]]
  for (const [field, value] of await new Response(body, { headers: { "content-type": type } }).formData()) {
    if (typeof value === "string") form.append(field, value)
    // A browser sends a file with no name for a box in which none was chosen.
    else if (value.name !== "")
      files.push({ field, name: value.name, bytes: new Uint8Array(await value.arrayBuffer()) })
  }
  return { form, files }
}

/** Reads a posted form, with or without files. */
export const readSent = (request: HttpServerRequest): Effect.Effect<Sent, Refusal> =>
  Effect.gen(function* () {
    const body = request.method === "POST" ? Buffer.from(yield* Effect.orDie(request.arrayBuffer)) : Buffer.alloc(0)
    const type = request.headers["content-type"] ?? ""
    const boundary = /^multipart\/form-data;.*?boundary="?([^";]+)/i.exec(type)?.[1]
    if (hasTooMany(body, boundary === undefined ? "&" : `--${boundary}`)) return yield* Effect.fail(tooManyFields)
    if (boundary === undefined) return { form: new URLSearchParams(new TextDecoder().decode(body)), files: [] }
    return yield* Effect.tryPromise({ try: () => readParts(body, type), catch: () => unreadable })
  })
