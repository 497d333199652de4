import * as Schema from "effect/Schema"

/** Which part of a list to return. Without a limit, all of it. */
export interface PageRequest {
  /** How many items to skip. Default: 0. */
  readonly offset?: number | undefined
  /** The most items to give. Default: all. */
  readonly limit?: number | undefined
}

export const pageFields: {
  readonly offset: Schema.optional<Schema.Schema<number>>
  readonly limit: Schema.optional<Schema.Schema<number>>
} = {
  offset: Schema.optional(Schema.asSchema(Schema.NonNegativeInt)),
  limit: Schema.optional(Schema.asSchema(Schema.Int.pipe(Schema.positive()))),
}

export const PageRequest: Schema.Schema<PageRequest> = Schema.Struct(pageFields)

/** Part of a list. */
export interface Page<A> {
  readonly items: ReadonlyArray<A>
  /** The length of the whole list. */
  readonly total: number
}

export const Page = <A, I>(item: Schema.Schema<A, I>): Schema.Schema<Page<A>, Page<I>> =>
  Schema.Struct({ items: Schema.Array(item), total: Schema.Int })

/** The same page with each item changed. */
export const mapPage =
  <A, B>(change: (item: A) => B) =>
  ({ items, total }: Page<A>): Page<B> => ({ items: items.map((item) => change(item)), total })
