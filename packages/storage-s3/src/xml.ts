import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { XMLParser } from "fast-xml-parser"

// A key such as "007" or " a" must stay the text that it is.
const parser = new XMLParser({
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
  isArray: (name) => name === "Contents",
})

// The second argument makes a document that is cut short a failure.
const parse = Option.liftThrowable((body: Buffer): unknown => parser.parse(body.toString(), true))

const ErrorDocument = Schema.Struct({
  Error: Schema.Struct({ Code: Schema.String, Region: Schema.optional(Schema.String) }),
})

const ListDocument = Schema.Struct({
  ListBucketResult: Schema.Struct({
    IsTruncated: Schema.Literal("true", "false"),
    EncodingType: Schema.optional(Schema.String),
    Contents: Schema.optional(Schema.Array(Schema.Struct({ Key: Schema.String }))),
  }),
})

/** What an S3 error says. Its other fields can repeat the request, token included, so they are never read. */
export const readError = (body: Buffer): { readonly Code: string; readonly Region?: string | undefined } | undefined =>
  Option.getOrUndefined(Option.flatMap(parse(body), Schema.decodeUnknownOption(ErrorDocument)))?.Error

/** One page of a listing. */
interface Page {
  readonly keys: ReadonlyArray<string>
  readonly hasMore: boolean
}

/** The page in a body, if that is one. */
export const readPage = (body: Buffer): Option.Option<Page> =>
  parse(body).pipe(
    Option.flatMap(Schema.decodeUnknownOption(ListDocument)),
    Option.flatMap(
      Option.liftThrowable(({ ListBucketResult: { IsTruncated, EncodingType, Contents = [] } }) => ({
        // Not every service encodes when it is asked to, and AWS writes a space as a plus.
        keys: Contents.map(({ Key }) => (EncodingType === "url" ? decodeURIComponent(Key.replaceAll("+", " ")) : Key)),
        hasMore: IsTruncated === "true",
      })),
    ),
  )
