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

/** The line that runs the script at a URL. `shell` comes from the script's shebang. */
export const pipedCommand = (url: string, shell: string | null | undefined): string =>
  `curl -fsSL ${shellQuote(url)} | ${shellQuote(shell ?? "bash")}`

/** The line that people run. */
export const installCommand = (baseUrl: string, publicPath: string, shell: string | null | undefined): string =>
  pipedCommand(scriptUrl(baseUrl, publicPath), shell)
