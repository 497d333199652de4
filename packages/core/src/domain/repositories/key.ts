import { isSsh } from "./ssh.js"

/** What the addresses of one repository have in common: a host takes them with or without `.git`. */
export const repositoryKey = (url: string): string =>
  url.startsWith("http") || isSsh(url) ? url.replace(/\.git$/, "") : url
