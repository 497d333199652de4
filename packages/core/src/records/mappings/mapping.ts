import * as Schema from "effect/Schema"
import type { OptionValues } from "../../domain/options/table.js"
import { defaultOptions, Entries, optionFields } from "../../domain/options/values.js"
import { isSsh } from "../../domain/repositories/ssh.js"
import { isUpload } from "../../domain/repositories/upload.js"
import { Version } from "../../domain/version.js"
import { Flag, MaybeText, type Table, table } from "../tables/table.js"

/** How a mapping's last sync ended. */
export type SyncStatus = "never_synced" | "success" | "failed"

export const SyncStatus: Schema.Schema<SyncStatus> = Schema.Literal("never_synced", "success", "failed")

/** A public path, and where its script comes from. */
export interface Mapping extends OptionValues {
  readonly id: number
  readonly publicPath: string
  /** Its scripts come by `publish`. The repository, the ref and the file are then empty. */
  readonly upload: boolean
  readonly repositoryUrl: string
  readonly gitRef: string
  readonly repositoryFilePath: string
  readonly hasToken: boolean
  /** The user name sent with the token; null for the host's usual one. */
  readonly username: string | null
  /** It is read over SSH, with a deploy key. */
  readonly ssh: boolean
  /** The public half of that key, to be entered at the Git host. */
  readonly deployKey: string | null
  /** The fingerprint that the SSH host's key must have; null until it is given or first seen. */
  readonly hostKey: string | null
  /** Other addresses that serve the live version: `/`, `/tool` or, on one host name, `get.tool.dev/`. */
  readonly aliases: ReadonlyArray<string>
  readonly lastSyncStatus: SyncStatus
  readonly lastSuccessfulSyncAt: string | null
  readonly lastSyncError: string | null
  /** The version that the public path serves. */
  readonly live: Version | null
  /** The numbers of the versions that wait for `promote` or `reject`, newest first. */
  readonly held: ReadonlyArray<number>
  readonly createdAt: string
}

/** Names a mapping: its public path, or its id. */
export type MappingKey = string | number

export const MappingKey: Schema.Schema<MappingKey> = Schema.Union(Schema.String, Schema.Int)

const fields = {
  id: Schema.Int,
  publicPath: Schema.String,
  repositoryUrl: Schema.String,
  gitRef: Schema.String,
  repositoryFilePath: Schema.String,
  ...optionFields(Schema.Boolean, Entries),
  username: MaybeText,
  deployKey: MaybeText,
  hostKey: MaybeText,
  lastSyncStatus: SyncStatus,
  lastSuccessfulSyncAt: MaybeText,
  lastSyncError: MaybeText,
  createdAt: Schema.String,
}

export const Mapping: Schema.Schema<Mapping> = Schema.Struct({
  ...fields,
  upload: Schema.Boolean,
  hasToken: Schema.Boolean,
  ssh: Schema.Boolean,
  live: Schema.NullOr(Version),
  held: Schema.Array(Schema.Int),
  aliases: Schema.Array(Schema.String),
}).annotations({ identifier: "Mapping" })

const Row = Schema.Struct({
  ...fields,
  ...optionFields(Flag, Schema.parseJson(Entries)),
  // Over SSH, it is the private half of the deploy key.
  sealedToken: MaybeText,
  // Goes up with each edit that bears on a sync, so that a sync can tell that it worked from old settings.
  edition: Schema.Int,
  // The commit that the last good sync read, under this edition.
  syncedCommit: MaybeText,
  // The version whose bytes the last good sync read. Another may be live.
  syncedVersionId: Schema.NullOr(Schema.Int),
  // The file at `syncedCommit`: its id in Git, its SHA-256 as it is served, and that of its source, with spaces between.
  syncedFile: MaybeText,
  // The list of its repository's folders was too long to download at every sync.
  largeRepository: Flag,
  liveVersionId: Schema.NullOr(Schema.Int),
  liveSince: MaybeText,
  // It was stored when only strict semver tags were releases, and nobody has yet accepted another kind for it.
  strictTags: Flag,
  // The length of time that `until` was given as, if it was.
  untilSpan: MaybeText,
})

export type MappingRow = typeof Row.Type

export const mappings: Table<MappingRow> = table("mappings", Row, {
  ...defaultOptions,
  strictTags: true,
  untilSpan: null,
  syncedFile: null,
  largeRepository: false,
  deployKey: null,
  hostKey: null,
})

const visible = Schema.decodeSync(Mapping)

/** A mapping as callers see it. */
export const toMapping = (row: MappingRow, more: Pick<Mapping, "live" | "held" | "aliases">): Mapping => {
  const ssh = isSsh(row.repositoryUrl)
  return visible({ ...row, upload: isUpload(row), ssh, hasToken: row.sealedToken !== null && !ssh, ...more })
}

/** The name of the lease that a sync of this mapping holds. */
export const mappingLease = (id: number): string => `mapping:${id}`

/** The mapping that a lease is on, if it is on one. */
export const leasedMapping = (lease: string): number | undefined =>
  Number(/^mapping:(\d+)$/.exec(lease)?.[1]) || undefined
