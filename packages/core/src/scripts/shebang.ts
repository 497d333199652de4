import { fileNameOf } from "../domain/paths/paths.js"

/** The name of the program that a script's first line asks for, such as `bash`; null without a shebang. */
export const interpreterOf = (text: string): string | null => {
  const [program, ...words] = /^#![ \t]*(\S[^\r\n]*)/.exec(text.slice(0, 512))?.[1]?.split(/[ \t]+/) ?? []
  if (program === undefined) return null
  const named = fileNameOf(program) === "env" ? words.find((word) => !/^-|=/.test(word)) : program
  const name = fileNameOf(named ?? "")
  return /^\w[\w.+-]*$/.test(name) ? name : null
}
