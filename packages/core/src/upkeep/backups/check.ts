import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import type { InvalidInput } from "../../domain/errors.js"
import { jsonExcess } from "../../domain/text/json-limits.js"
import type { TableRows } from "../../ports/catalog.js"
import type { Entry } from "./entries.js"
import {
  archiveFormat,
  badArchive,
  bounds,
  Label,
  labelName,
  Manifest,
  manifestName,
  Rows,
  rowsName,
  scriptName,
} from "./format.js"

type Entries = Stream.Stream<Entry, InvalidInput>

/** An archive that was read to its end and found whole. Its streams read it again, and fail if it has changed. */
export interface CheckedArchive {
  readonly manifest: Manifest
  /** Tells this archive from every other. */
  readonly digest: string
  readonly rows: Stream.Stream<TableRows, InvalidInput>
  readonly hashes: ReadonlyArray<string>
  readonly scripts: Entries
}

const parse = <A>(schema: Schema.Schema<A>, { name, bytes }: Entry): Effect.Effect<A, InvalidInput> =>
  Effect.suspend(() => {
    const excess = jsonExcess(bytes, bounds.json)
    if (excess !== undefined) return badArchive(`is damaged: ${name} ${excess}`)
    return Effect.mapError(Schema.decode(Schema.parseJson(schema))(bytes.toString()), () =>
      badArchive(`is damaged: ${name} is not what a backup has under that name`),
    )
  })

const checkLabel = (entry: Entry): Effect.Effect<void, InvalidInput> =>
  Effect.flatMap(parse(Label, entry), ({ archiveFormat: found }) =>
    found <= archiveFormat
      ? Effect.void
      : badArchive(
          `was made by a newer get-installer: its format is ${found}, and this one knows ${archiveFormat}. ` +
            "Upgrade get-installer",
        ),
  )

const readAgain = (entries: Entries, seen: ReadonlyMap<string, string>, kind: RegExp): Entries =>
  Stream.suspend(() => {
    const left = new Map([...seen].filter(([name]) => kind.test(name)))
    const changed = badArchive("changed while it was being read")
    if (left.size === 0) return Stream.empty
    return entries.pipe(
      Stream.filter(({ name }) => kind.test(name)),
      Stream.tap(({ name, sha256 }) => (left.get(name) === sha256 && left.delete(name) ? Effect.void : changed)),
      Stream.take(left.size),
      Stream.concat(Stream.suspend(() => (left.size === 0 ? Stream.empty : Stream.fail(changed)))),
    )
  })

/** Reads a whole archive, and holds every entry against the manifest. */
export const checkArchive = (entries: Entries): Effect.Effect<CheckedArchive, InvalidInput> =>
  Effect.gen(function* () {
    const seen = new Map<string, string>()
    const manifests: Array<Entry> = []
    yield* Stream.runForEach(entries, (entry) =>
      Effect.gen(function* () {
        const { name, sha256 } = entry
        if (seen.has(name)) yield* badArchive(`holds ${name} twice`)
        seen.set(name, sha256)
        if (name === labelName) yield* checkLabel(entry)
        if (name === manifestName) manifests.push(entry)
        if ((scriptName.exec(name)?.[1] ?? sha256) !== sha256) {
          yield* badArchive(`is damaged: ${name} does not match its hash`)
        }
      }),
    )
    const [last] = manifests
    if (last === undefined) return yield* badArchive(`is cut short: ${manifestName} is missing`)
    const manifest = yield* parse(Manifest, last)
    seen.delete(manifestName)
    for (const name of Object.keys(manifest.entries)) {
      if (!seen.has(name)) yield* badArchive(`lacks ${JSON.stringify(name.slice(0, 100))}, which its manifest lists`)
    }
    for (const [name, sha256] of seen) {
      const listed = manifest.entries[name]
      if (listed === undefined) yield* badArchive(`holds ${name}, which its manifest does not list`)
      if (listed !== sha256) yield* badArchive(`is damaged: ${name} does not match its hash`)
    }
    return {
      manifest,
      digest: last.sha256,
      rows: Stream.mapEffect(readAgain(entries, seen, rowsName), (entry) => parse(Rows, entry)),
      hashes: [...seen.keys()].flatMap((name) => scriptName.exec(name)?.[1] ?? []),
      scripts: readAgain(entries, seen, scriptName),
    }
  })
