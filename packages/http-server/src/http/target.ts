const origin = /^https?:\/\/[^/?#]*\/?/i

/** A request target without the scheme and host that it has in absolute form, as proxies send it. */
export const originForm = (target: string): string => (target.startsWith("/") ? target : target.replace(origin, "/"))

/** The path of a target in origin form. Not `new URL`, which would resolve `..` and give a script many addresses. */
export const pathOf = (target: string): string => {
  const query = target.indexOf("?")
  return query === -1 ? target : target.slice(0, query)
}
