import { kindOf } from "./endings.js"

/** Text as one word of a shell command. */
export const shellQuote = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`

/** The address at which a public path is served. */
export const scriptUrl = (baseUrl: string, publicPath: string): string =>
  `${baseUrl.replace(/\/+$/, "")}/${publicPath.split("/").map(encodeURIComponent).join("/").replaceAll("%40", "@")}`

/** A public path with a version in it, such as `tool/@v1.2.3/install.sh`. */
export const pinnedPath = (publicPath: string, pin: string): string =>
  publicPath.replace(/[^/]*$/, (file) => `@${pin}/${file}`)

/** What can be put after a script's URL: its checksum, signature, provenance, and page for people. */
export const proofEndings: ReadonlyArray<".sha256" | ".sig" | ".json" | ".html"> = [".sha256", ".sig", ".json", ".html"]

/** Whether a path is that of a PowerShell script. */
export const isPowerShell = (path: string): boolean => path.endsWith(".ps1")

/** What decides how a script is fetched and run. */
export interface Runnable {
  readonly publicPath: string
  /** From the script's shebang. */
  readonly shell?: string | null | undefined
  readonly private?: boolean
}

/** Fetches a URL of a script. For a private one, the person puts their token in `TOKEN`. */
export const curlCommand = (url: string, script: Runnable): string =>
  `curl -fsSL ${script.private ? '-H "Authorization: Bearer $TOKEN" ' : ""}${shellQuote(url)}`

/** The program that runs a script that is not PowerShell's. Undefined for a file that is only fetched. */
export const programOf = ({ publicPath, shell }: Runnable): string | undefined => {
  const { use, program } = kindOf(publicPath)
  return use === "data" ? undefined : (shell ?? program)
}

const savedName = ({ publicPath }: Runnable): string => shellQuote(publicPath.slice(publicPath.lastIndexOf("/") + 1))

/** Runs a script that has been downloaded to `file`, a word of the shell. A file that is only fetched is saved. */
export const useCommand = (script: Runnable, file: string): string => {
  const program = programOf(script)
  return program === undefined ? `cat ${file} >${savedName(script)}` : `${shellQuote(program)} ${file}`
}

/** The line that runs the script at a URL, or that saves a file that is only fetched. */
export const pipedCommand = (url: string, script: Runnable): string => {
  if (isPowerShell(script.publicPath))
    return `irm ${script.private ? '-Headers @{Authorization="Bearer $env:TOKEN"} ' : ""}'${url.replaceAll("'", "''")}' | iex`
  const program = programOf(script)
  return `${curlCommand(url, script)} ${program === undefined ? `-o ${savedName(script)}` : `| ${shellQuote(program)}`}`
}

/** The line that people run for a mapping. */
export const installCommand = (
  baseUrl: string,
  mapping: Runnable & { readonly live?: Pick<Runnable, "shell"> | null },
): string => pipedCommand(scriptUrl(baseUrl, mapping.publicPath), { shell: mapping.live?.shell, ...mapping })

/**
 * The line for a Dockerfile or another script, in plain `sh`. A pipe has the status of its last command, so
 * `curl … | sh` exits 0 when curl fails. This runs nothing until the whole script has arrived, and fails if it doesn't.
 */
export const unattendedCommand = (url: string, script: Runnable): string =>
  isPowerShell(script.publicPath)
    ? pipedCommand(url, script).replace(/ \| iex$/, " -ErrorAction Stop | iex")
    : `(f=$(mktemp) && trap 'rm -f "$f"' EXIT && ${curlCommand(url, script)} -o "$f" && ${useCommand(script, '"$f"')})`
