/** What the addresses of one repository have in common: a host takes them with or without `.git`. */
export const repositoryKey = (url: string): string => (url.startsWith("http") ? url.replace(/\.git$/, "") : url)
