// PostgreSQL's text can't hold a NUL. It is kept as U+0001 U+0001, and U+0001 as U+0001 U+0002, so that all text comes
// back as it went in, and sorts as it would have.
const mark = "\u0001"
const escapes = new RegExp(`${mark}([${mark}\u0002])`, "g")

/** A value as PostgreSQL is given it. */
export const toStored = (value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll(mark, `${mark}\u0002`).replaceAll("\0", mark + mark) : value

/** The text that `toStored` was given. */
export const fromStored = (text: string): string => text.replace(escapes, (_, next) => (next === mark ? "\0" : mark))
