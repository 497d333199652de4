/** A proxy's address, if the text is one. As for curl, `http://` is understood when there is no scheme. */
export const parseProxy = (text: string): string | undefined => {
  const address = text.includes("://") ? text : `http://${text}`
  return /^(https?|socks5?):/i.test(address) && URL.canParse(address) ? address : undefined
}

/** The proxy that a variable names, its lower-case spelling first: "" for none, and undefined if it is no address. */
export const proxyInEnvironment = (name: string): string | undefined => {
  const text = (process.env[name.toLowerCase()] || process.env[name] || "").trim()
  return text === "" ? "" : parseProxy(text)
}
