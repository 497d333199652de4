/** An ending that a public path can have, such as `.sh` or `.tar.gz`. */
export type Extension = `.${string}`

/** Whether text is an ending that can be admitted. */
export const isExtension = (text: string): text is Extension => /^(?:\.[a-z\d][\w+-]*)+$/i.test(text)

/** What a file is for, as its ending says. */
export interface FileKind {
  /** `data` is fetched and never run. `unknown` is a script if it has a shebang, and otherwise data. */
  readonly use: "shell" | "powershell" | "program" | "data" | "unknown"
  /** What runs it when it has no shebang. */
  readonly program?: string
  /** Never a type that a browser would run or render, since the admin pages share the origin. */
  readonly contentType: string
}

/** The type of a file of which nothing more is known. */
export const binaryType = "application/octet-stream"

const plainText = "text/plain; charset=UTF-8"
const shell: FileKind = { use: "shell", program: "bash", contentType: "text/x-shellscript; charset=UTF-8" }
const unknown: FileKind = { use: "unknown", contentType: binaryType }
const runBy = (program: string): FileKind => ({ use: "program", program, contentType: plainText })
const texts = ".txt .md .yaml .yml .toml .xml .html .htm .svg .sha256 .sha512 .asc .minisig .pem .pub".split(" ")

const kinds: ReadonlyMap<string, FileKind> = new Map([
  [".sh", shell],
  [".bash", shell],
  [".ps1", { use: "powershell", contentType: plainText }],
  [".zsh", runBy("zsh")],
  [".fish", runBy("fish")],
  [".py", runBy("python3")],
  [".pl", runBy("perl")],
  [".rb", runBy("ruby")],
  [".js", runBy("node")],
  [".json", { use: "data", contentType: "application/json" }],
  [".sig", { ...unknown, use: "data" }],
  ...texts.map((ending): [string, FileKind] => [ending, { use: "data", contentType: plainText }]),
])

/** A path's last dot and what follows it; empty if its file name has none. */
export const endingOf = (path: string): string => {
  const dot = path.lastIndexOf(".")
  return dot < 0 || path.includes("/", dot) ? "" : path.slice(dot)
}

/** What the file at a public path is for. One with no ending is a shell script. */
export const kindOf = (path: string): FileKind => {
  const ending = endingOf(path)
  return kinds.get(ending) ?? (ending === "" ? shell : unknown)
}

/** Whether a path surely names a file. Many a folder is called like `next.js`. */
export const hasFileEnding = (path: string): boolean => kinds.has(endingOf(path)) && !path.endsWith(".js")
