/** How a script's bytes are sent. */
export type Encoding = "identity" | "gzip" | "br"

const qValue = /^(?:0(?:\.\d*)?|1(?:\.0*)?|\.\d+)$/

/** The weight of each name in a list such as `gzip;q=0.5, br`. An unreadable weight counts as a refusal. */
const weightsOf = (header: string): ReadonlyMap<string, number> => {
  const weights = new Map<string, number>()
  for (const item of header.toLowerCase().split(",")) {
    const [name = "", ...parameters] = item.split(";").map((part) => part.trim())
    const q = parameters.map((parameter) => /^q\s*=\s*(.*)$/s.exec(parameter)?.[1]).find((q) => q !== undefined) ?? "1"
    weights.set(name, Math.min(qValue.test(q) ? Number(q) : 0, weights.get(name) ?? 1))
  }
  return weights
}

/** The encoding that `Accept-Encoding` prefers; the smaller one in a tie, and none unless it is asked for. */
export const chooseEncoding = (header: string | undefined): Encoding => {
  if (header === undefined || header === "identity") return "identity"
  if (header === "gzip") return "gzip"
  const weights = weightsOf(header)
  const others = weights.get("*") ?? 0
  const br = weights.get("br") ?? others
  const gzip = weights.get("gzip") ?? weights.get("x-gzip") ?? others
  const best = Math.max(br, gzip)
  if (best === 0 || best < (weights.get("identity") ?? others)) return "identity"
  return br === best ? "br" : "gzip"
}

/** Whether `Accept` names `text/html`, as a browser's does. A wildcard doesn't count: curl sends one. */
export const acceptsHtml = (header: string | undefined): boolean =>
  header !== undefined && header !== "*/*" && (weightsOf(header).get("text/html") ?? 0) > 0
