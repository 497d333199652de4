const encodingOf = ([first, second]: Uint8Array): string => {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8"
}

/**
 * A config file's text, however an editor saved it. Bytes of a legacy code page become U+FFFD, which does no harm in a
 * comment and is refused in a value.
 */
export const configText = (file: string | Uint8Array): string =>
  (typeof file === "string" ? file : new TextDecoder(encodingOf(file)).decode(file))
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n?/g, "\n")

const stringOrComment = /"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|(?<=^|[\s,{}[\]"])(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/g

/** Blanks the comments that editors allow in JSON, so that a YAML parser can read it and lines keep their numbers. */
export const withoutJsonComments = (text: string): string =>
  /^\s*([{[]|\/[/*])/.test(text)
    ? text.replace(stringOrComment, (all, comment: string | undefined) => comment?.replace(/[^\n]/g, " ") ?? all)
    : text
