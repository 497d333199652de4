import type { AliasAddress } from "../domain/paths/alias.js"
import { pinnedPath } from "../domain/paths/command.js"
import { isLocal } from "../domain/repositories/address.js"
import type { Signed } from "../domain/signers/signed.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Origin, Place } from "../records/versions/origins.js"
import { hashPin, type Pin } from "../records/versions/pins.js"
import { isServed, type VersionRow } from "../records/versions/version.js"
import type { ServedSignature } from "./signatures.js"

/** What anyone may know of a version. */
export interface PublicVersion {
  readonly number: number
  /** Of the bytes that are served. */
  readonly sha256: string
  /** Of the file in Git. It differs when the file was converted or guarded. */
  readonly sourceSha256: string
  readonly size: number
  readonly commit: string
  readonly tag: string | null
  readonly shell: string | null
  readonly createdAt: string
  readonly live: boolean
  readonly withdrawn: boolean
  /** The path that serves these bytes for good. */
  readonly pinnedPath: string
  /** Null for a repository that has a token or is a local path. */
  readonly source: { readonly repositoryUrl: string; readonly file: string; readonly commitMessage: string } | null
  /** Who signed it, if the mapping's signers were checked. Its `file` is null where `source` is. */
  readonly signed?: Signed
}

/** What anyone may know of the script at a URL. */
export interface Provenance extends PublicVersion {
  readonly publicPath: string
  /** Whether its URLs need a token. */
  readonly private: boolean
  /** What the checks changed or noticed. They name lines, and nothing of the repository. */
  readonly notes: ReadonlyArray<string>
  /** The publisher's signatures, if it has any: what follows the script's URL, and the kind if it is a known one. */
  readonly signatures?: ReadonlyArray<Pick<ServedSignature, "ending" | "format">>
  /** The versions that are served, newest first. Held, rejected, revoked and pruned ones are left out. */
  readonly history: ReadonlyArray<PublicVersion>
}

/** A mapping with all that decides what it serves. */
export interface Published {
  readonly row: MappingRow | undefined
  readonly versions: ReadonlyArray<VersionRow>
  readonly pins: ReadonlyArray<Pin>
  /** Only those that have a tag. */
  readonly origins: ReadonlyArray<Origin>
  readonly aliases: ReadonlyArray<AliasAddress>
  /** By the hash of their script. */
  readonly signatures: ReadonlyMap<string, ReadonlyArray<ServedSignature>>
}

const publicVersion = (row: MappingRow, version: VersionRow, { commit, tag }: Place): PublicVersion => {
  const { number, sha256, sourceSha256, size, shell, createdAt, repositoryUrl, commitMessage } = version
  const isOpen = !version.hadToken && row.sealedToken === null && !isLocal(repositoryUrl)
  const source = {
    repositoryUrl,
    file: version.repositoryFilePath,
    commitMessage: commit === version.commit ? commitMessage : "",
  }
  return {
    ...{ number, sha256, sourceSha256, size, commit, tag, shell, createdAt },
    live: version.id === row.liveVersionId,
    withdrawn: version.status === "withdrawn",
    pinnedPath: pinnedPath(row.publicPath, hashPin(sha256)),
    source: isOpen ? source : null,
    ...(version.signed && { signed: { ...version.signed, file: isOpen ? version.signed.file : null } }),
  }
}

/** Describes a version as it was found at some place, leaving out all that is not for the public. */
export const provenanceOf = (
  { row, versions, signatures }: Published & { readonly row: MappingRow },
  version: VersionRow,
  place: Place,
): Provenance => ({
  publicPath: row.publicPath,
  private: row.private,
  ...publicVersion(row, version, place),
  notes: version.notes,
  ...(signatures.has(version.sha256) && {
    signatures: (signatures.get(version.sha256) ?? []).map(({ ending, format }) => ({ ending, format })),
  }),
  history: versions
    .filter(isServed)
    .sort((a, b) => b.number - a.number)
    .map((other) => publicVersion(row, other, other)),
})
