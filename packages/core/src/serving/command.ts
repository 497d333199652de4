/** Text as one word of a shell command. */
export const shellQuote = (text: string): string =>
  /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`

/** The address at which a public path is served. */
export const scriptUrl = (baseUrl: string, publicPath: string): string =>
  `${baseUrl.replace(/\/+$/, "")}/${publicPath.split("/").map(encodeURIComponent).join("/").replaceAll("%40", "@")}`

/** The line that people run. `shell` comes from the script's shebang. */
export const installCommand = (baseUrl: string, publicPath: string, shell: string | null | undefined): string =>
  `curl -fsSL ${shellQuote(scriptUrl(baseUrl, publicPath))} | ${shellQuote(shell ?? "bash")}`
