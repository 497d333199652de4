import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../domain/errors.js"
import { described } from "../domain/input.js"
import { compareReleases } from "../domain/repositories/releases.js"
import { readNamedTag } from "../domain/repositories/tags.js"
import { signatureEndings } from "../domain/signatures.js"
import { MappingKey, type MappingRow } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { hasTag, origins, releaseAt } from "../records/versions/origins.js"
import { twinsOf } from "../records/versions/twins.js"
import { versions } from "../records/versions/version.js"
import type { Script } from "../scripts/prepare.js"
import { readSignatures } from "../scripts/signature-files.js"
import { SyncFailure } from "./failure.js"
import type { Found, Job, Reading } from "./job.js"

/** A signature of an uploaded script. */
export interface UploadedSignature {
  /** The signature, as `ssh-keygen`, `gpg` or `minisign` wrote it. */
  readonly file: string | Uint8Array
  /** Its file name, whose ending (`.sig`, `.asc` or `.minisig`) it is served at. Default: the usual one for its format. */
  readonly name?: string | undefined
}

/** The input of `publish`. */
export interface Upload {
  readonly mapping: MappingKey
  /** The script. */
  readonly file: string | Uint8Array
  /** The release that it is, such as `v1.2.3`, which gives it pinned URLs. */
  readonly tag?: string | undefined
  /** The id of the commit that it was built from. */
  readonly commit?: string | undefined
  /** Its publisher's signatures, at most one for each ending. */
  readonly signatures?: ReadonlyArray<UploadedSignature> | undefined
}

const Content = Schema.Union(Schema.String, Schema.Uint8ArrayFromSelf)

const isBase64 = (text: string): boolean => !/[^A-Za-z\d+/=\s]|=\s*[^=\s]/.test(text)

const Base64 = Schema.transform(
  Schema.String.pipe(
    Schema.filter((text) => isBase64(text) || "give the file's bytes in base64", {
      jsonSchema: { contentEncoding: "base64" },
      description: "The file's bytes, in base64.",
    }),
  ),
  Content,
  { decode: (text) => Buffer.from(text, "base64"), encode: (content) => Buffer.from(content).toString("base64") },
)

const fieldsWith = <Encoded>(file: Schema.Schema<string | Uint8Array, Encoded>) => ({
  file,
  tag: described(Schema.String, "The release that it is, such as v1.2.3."),
  commit: described(Schema.String, "The id of the commit that it was built from."),
  signatures: Schema.optional(
    Schema.Array(Schema.Struct({ file, name: described(Schema.String, "Ends in .sig, .asc or .minisig.") })).pipe(
      Schema.maxItems(signatureEndings.length),
    ),
  ),
})

export const Upload: Schema.Schema<Upload> = Schema.Struct({ mapping: MappingKey, ...fieldsWith(Content) })

/** The input of `publish` as it is sent in JSON. */
export const UploadBody: Schema.Schema.AnyNoContext = Schema.Struct(fieldsWith(Base64)).annotations({
  identifier: "Upload",
})

/** Where an upload says that it is from. The commit is empty if it names none. */
export interface Label {
  readonly tag: string | null
  readonly commit: string
}

// A blank one is refused: it is usually a variable that the release job did not set.
/** Checks an upload's tag and commit. */
export const parseLabel = (upload: Upload): Either.Either<Label, InvalidInput> => {
  const tag = upload.tag?.trim().replace(/^refs\/tags\//, "") ?? null
  const commit = upload.commit?.trim().toLowerCase()
  if (tag !== null && (!/^[^\p{Cc}\p{Cs} ~^:?*[\\]{1,255}$/u.test(tag) || tag.startsWith("refs/"))) {
    const message = "The tag must be the name of a Git tag, such as v1.2.3. For an upload with no tag, leave it out."
    return Either.left(new InvalidInput({ field: "tag", message }))
  }
  if (commit !== undefined && !/^([\da-f]{40}|[\da-f]{64})$/.test(commit)) {
    const message = "The commit must be a full id, as git rev-parse HEAD prints it."
    return Either.left(new InvalidInput({ field: "commit", message }))
  }
  return Either.right({ tag, commit: commit ?? "" })
}

/** What the step that reads Git would have found. */
export const readUpload = ({ file, signatures = [] }: Upload, { tag, commit }: Label, job: Job): Reading => {
  const content = Buffer.from(file)
  const release = tag === null ? undefined : readNamedTag(tag, job.row.tagPrefix)
  job.commit = commit || null
  job.did(`Received ${content.length} bytes${tag === null ? "" : ` as ${tag}`}`)
  if (tag !== null && release === undefined) {
    job.notice(`The tag ${tag} is not a release like ${job.row.tagPrefix ?? "v"}1.2.3, so it gets no pinned URL.`)
  }
  const read = readSignatures(signatures.map(({ name = "", file }) => ({ name, bytes: Buffer.from(file) })))
  return {
    job,
    result: Either.mapBoth(read, {
      onLeft: ({ code, message }) => new SyncFailure({ code, message }),
      onRight: (signatures) => ({
        commit: { id: commit, tree: "", message: "" },
        ...{ tag, release: release?.name ?? "", content, signatures },
      }),
    }),
  }
}

/** Why an upload may only be pinned. */
export interface Aside {
  /** It was uploaded before, so it is no news even under review. */
  readonly isRepeat: boolean
  readonly notice?: string
}

/**
 * Whether an upload must leave the live version alone. A release job may be run again, or late, and the same bytes are
 * also uploaded to repair the store. Only a new release or commit makes an older script new again.
 */
export const asideOf = (row: MappingRow, found: Found<Script>): Stored<Aside | undefined> =>
  Effect.gen(function* () {
    const [commit, release] = [found.commit.id, releaseAt(found)]
    const twins = yield* twinsOf(row, { ...found.content, commit, repositoryFilePath: "" })
    const seen = yield* origins.among(
      "versionId",
      twins.map(({ id }) => id),
    )
    const isRepeat = seen.some((origin) =>
      release === undefined ? commit === "" || origin.commit === commit : releaseAt(origin)?.name === release.name,
    )
    // The newest and the live one may come again in another form, as when the guard has been turned on.
    const isCurrent = twins.some(({ id }) => id === row.syncedVersionId || id === row.liveVersionId)
    if (isRepeat) return isCurrent ? undefined : { isRepeat }
    if (release === undefined) return undefined
    if (release.preRelease !== "") return { isRepeat, notice: `${found.tag} is a pre-release, so it does not go live.` }
    const published = new Set((yield* versions.all({ mappingId: row.id, status: "published" })).map(({ id }) => id))
    const [higher] = (yield* origins.among("mappingId", [row.id], [hasTag]))
      .flatMap((origin) => {
        const other = published.has(origin.versionId ?? 0) ? releaseAt(origin) : undefined
        const isHigher =
          other?.prefix === release.prefix && other.preRelease === "" && compareReleases(other, release) > 0
        return isHigher ? [{ tag: origin.tag, other }] : []
      })
      .sort((a, b) => compareReleases(b.other, a.other))
    return higher && { isRepeat, notice: `${found.tag} is lower than ${higher.tag}, so it does not go live.` }
  })
