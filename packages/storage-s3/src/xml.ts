import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { XMLParser } from "fast-xml-parser"

// A key such as "007" or " a" must stay the text that it is.
const parser = new XMLParser({
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
  isArray: (name) => name === "Contents" || name === "Version",
})

// A page of a thousand keys has about 20,000 tags, 5 deep.
const maxTags = 50_000
const maxDepth = 16
const maxRun = 16_384

/** Which limit a document is past, as the rest of a sentence. The parser's memory is many times its input's. */
export const excessOf = (text: string): string | undefined => {
  let depth = 0
  let tags = 0
  for (let start = text.indexOf("<"), next = 0; start >= 0; start = next) {
    next = text.indexOf("<", start + 1)
    if ((next < 0 ? text.length : next) - start > maxRun) return `has a tag or text of over ${maxRun} characters`
    const length = text.slice(start, next < 0 ? undefined : next).indexOf(">")
    if (text.startsWith("<!ENTITY", start)) return "defines XML entities"
    if (text[start + 1] === "/") depth--
    else if (!"?!".includes(text[start + 1] ?? "") && text[start + length - 1] !== "/") depth++
    if (depth > maxDepth) return `is nested over ${maxDepth} levels deep`
    if (++tags > maxTags) return `has over ${maxTags} tags`
  }
  return undefined
}

// The second argument makes a document that is cut short a failure.
const parse = (body: Buffer): Option.Option<unknown> =>
  Option.some(body.toString()).pipe(
    Option.filter((text) => excessOf(text) === undefined),
    Option.flatMap(Option.liftThrowable((text): unknown => parser.parse(text, true))),
  )

const ErrorDocument = Schema.Struct({
  Error: Schema.Struct({
    Code: Schema.String,
    Region: Schema.optional(Schema.String),
    Message: Schema.optional(Schema.Unknown),
  }),
})

const ListDocument = Schema.Struct({
  ListBucketResult: Schema.Struct({
    IsTruncated: Schema.Literal("true", "false"),
    EncodingType: Schema.optional(Schema.String),
    Contents: Schema.optional(Schema.Array(Schema.Struct({ Key: Schema.String }))),
  }),
})

const VersionsDocument = Schema.Struct({
  ListVersionsResult: Schema.Struct({
    IsTruncated: Schema.Literal("true", "false"),
    Version: Schema.optional(Schema.Array(Schema.Unknown)),
  }),
})

interface S3Error {
  readonly Code: string
  readonly Region?: string | undefined
  readonly isAboutKms: boolean
}

/** What an S3 error says. Its free text can repeat the request, token included, so that is never passed on. */
export const readError = (body: Buffer): S3Error | undefined =>
  parse(body).pipe(
    Option.flatMap(Schema.decodeUnknownOption(ErrorDocument)),
    Option.map(({ Error: { Message, ...error } }) => ({
      ...error,
      isAboutKms: typeof Message === "string" && /\bkms:[A-Za-z]|\bKMS key|customer master key/.test(Message),
    })),
    Option.getOrUndefined,
  )

/** How many versions with bytes a listing of versions has, if the body is a whole one. */
export const countVersions = (body: Buffer): Option.Option<number> =>
  parse(body).pipe(
    Option.flatMap(Schema.decodeUnknownOption(VersionsDocument)),
    Option.filter(({ ListVersionsResult }) => ListVersionsResult.IsTruncated === "false"),
    Option.map(({ ListVersionsResult }) => ListVersionsResult.Version?.length ?? 0),
  )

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
