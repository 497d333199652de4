import { decodeText } from "../../domain/text/decode.js"

/**
 * A config file's text, however an editor saved it. Bytes of a legacy code page become U+FFFD, which does no harm in a
 * comment and is refused in a value.
 */
export const configText = (file: string | Uint8Array): string =>
  (typeof file === "string" ? file : decodeText(file)).replace(/^\uFEFF+/, "").replace(/\r+\n?/g, "\n")

const stringOrComment = /"(?:[^"\\\n]|\\.){0,65536}"?|'[^'\n]*'?|(?<=^|[\s,{}[\]"])(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/g

/** Blanks the comments that editors allow in JSON, so that a YAML parser can read it and lines keep their numbers. */
export const withoutJsonComments = (text: string): string =>
  /^\s*([{[]|\/[/*])/.test(text)
    ? text.replace(
        stringOrComment,
        (all, comment: string | undefined) => comment?.replace(/[^\n]+/g, (run) => " ".repeat(run.length)) ?? all,
      )
    : text
