import * as Schema from "effect/Schema"
import { shortened } from "../../../html/format.js"
import { type SignedCookie, signedCookie } from "./cookies.js"

/** A banner at the top of a page. */
export interface Message {
  readonly tone: "good" | "bad" | "info" | "working"
  readonly title: string
  readonly details?: ReadonlyArray<string> | undefined
  readonly link?: { readonly text: string; readonly to: string } | undefined
}

/** A sync that this browser started. How it stands is looked up in the catalog, so any process can tell. */
export interface StartedSync {
  readonly mapping: number | "all"
  readonly since: string
  /** It was over before the browser was answered. */
  readonly ended: boolean
}

/** Something to tell on the next page. */
export type Note = Message | StartedSync

const Note: Schema.Schema<Note> = Schema.Union(
  Schema.Struct({
    tone: Schema.Literal("good", "bad", "info", "working"),
    title: Schema.String,
    details: Schema.optional(Schema.Array(Schema.String)),
    link: Schema.optional(Schema.Struct({ text: Schema.String, to: Schema.String })),
  }),
  Schema.Struct({
    mapping: Schema.Union(Schema.Int, Schema.Literal("all")),
    since: Schema.String,
    ended: Schema.Boolean,
  }),
)

const cookie = signedCookie("flash", Schema.Array(Note))

const fitted = (notes: ReadonlyArray<Note>, maxLength = 1024): ReadonlyArray<Note> => {
  const cut = notes.map((note) =>
    "tone" in note ? { ...note, details: note.details?.map((detail) => shortened(detail, maxLength)) } : note,
  )
  return cookie.fits(cut) || maxLength < 1 ? cut : fitted(notes, maxLength / 2)
}

/** Carries notes over a redirect. Details are shortened until they fit. */
export const flash: Omit<SignedCookie<ReadonlyArray<Note>>, "fits"> = {
  read: cookie.read,
  write: (browser, notes) => cookie.write(browser, fitted(notes)),
}

/** The note that something was done. */
export const done = (title: string, ...details: ReadonlyArray<string>): Message => ({ tone: "good", title, details })
