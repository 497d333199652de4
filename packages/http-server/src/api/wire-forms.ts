import type { StatsQuery, Webhook } from "@get-installer/core"
import type { ApiEntry, Operations } from "@get-installer/core/host"
import { declarations, Page, SyncResult } from "@get-installer/core/host"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
/** The fields of a request, from its path, query and body together. */
export type Fields = Readonly<Record<string, unknown>>

/** How an endpoint differs from its operation's row. */
export interface WireForm extends Partial<ApiEntry> {
  /** The fields that it takes. */
  readonly input?: Schema.Schema.AnyNoContext
  readonly toInput?: (fields: Fields) => unknown
  readonly output?: Schema.Schema.AnyNoContext
  /** Makes the operation's result into the answer, given the server's address; and the other way, for a client. */
  readonly toAnswer?: { call(result: unknown, publicUrl: string): unknown }["call"]
  readonly toResult?: { call(answer: unknown): unknown }["call"]
}

// Core may know no public address, and does not know a mount's prefix.
const addressed: WireForm = {
  toAnswer: (webhook: Webhook, publicUrl) => ({ ...webhook, url: publicUrl + webhook.path }),
}

const statsWithout = (field: keyof StatsQuery): Schema.Schema.AnyNoContext =>
  Schema.make(SchemaAST.omit(declarations.stats.input.ast, [field]))

/** The operations whose endpoints are not simply their rows. */
export const wireForms: { readonly [Name in keyof Operations]?: ReadonlyArray<WireForm> } = {
  script: [
    {
      input: Schema.Struct({
        version: Schema.optional(
          Schema.Int.pipe(Schema.greaterThanOrEqualTo(1, { description: "Default: the live one." })),
        ),
      }),
      toInput: (fields) => (fields.version === undefined ? fields.mapping : fields),
    },
  ],
  syncAll: [
    {
      output: Page(SyncResult),
      toAnswer: (items: ReadonlyArray<SyncResult>) => ({ items, total: items.length }),
      toResult: ({ items }: Page<SyncResult>) => items,
    },
  ],
  stats: [
    {
      id: "downloads.one",
      route: "GET /mappings/:mapping/stats",
      summary: "Count a mapping's downloads",
      description: "At its plain, pinned and alias addresses together.",
      input: statsWithout("ids"),
    },
    { input: statsWithout("mapping") },
  ],
  webhook: [addressed],
  rotateWebhook: [addressed],
  setSigningToken: [addressed],
}
