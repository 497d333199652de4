import { endingOfName, signatureEndings } from "../signatures.js"

const isPath = (path: string): boolean =>
  path.length <= 1000 && !/\p{Cc}/u.test(path) && path.split("/").every((part) => !/^\.{0,2}$/.test(part))

/** The paths of signature files in a text, one on each line, in their stored form; or why one can't be used. */
export const parseSignaturePaths = (text: string): ReadonlyArray<string> | { readonly fault: string } => {
  const lines = text.split("\n").filter((line) => line.trim() !== "")
  const paths = lines.map((line) =>
    line
      .trim()
      .replaceAll("\\", "/")
      .replace(/^\.?\//, ""),
  )
  return paths.every(isPath) && !text.startsWith("-----BEGIN")
    ? paths
    : { fault: "Name a signature by its path from the root of the repository, such as dist/install.sh.sig." }
}

/** Why some signature files can't all be served, if their names show it. */
export const repeatedEnding = (paths: ReadonlyArray<string>): string | undefined =>
  paths.length > signatureEndings.length ||
  signatureEndings.some((ending) => paths.filter((path) => endingOfName(path) === ending).length > 1)
    ? "Give at most one signature each of .sig, .asc and .minisig."
    : undefined
