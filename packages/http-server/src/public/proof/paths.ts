import { type Resolution, type Routes, withoutSpareSlashes } from "@get-installer/core/host"
import { proofEndings } from "@get-installer/core/text"

/** The folder of the public key, and of what a script's page links to. */
export const wellKnown = "/.well-known/get-installer/"

/** A request for something about a script. */
export interface ProofTarget {
  readonly ending: (typeof proofEndings)[number]
  /** The script's own path, as it was sent. */
  readonly scriptPath: string
  readonly route: NonNullable<Resolution>
}

/**
 * The script that a path with an ending such as `.sig` is about. A mapping's own address is never a proof, even while it
 * serves nothing. A signature can't be taken back, so a held version gets none.
 */
export const proofTargetOf = (routes: Routes, sent: string, host: string | undefined): ProofTarget | undefined => {
  const path = withoutSpareSlashes(sent)
  const ending = proofEndings.find((candidate) => path.endsWith(candidate))
  if (ending === undefined || routes.resolve(path, host) !== undefined || routes.ownerOf?.(path, host)) return undefined
  const scriptPath = path.slice(0, -ending.length)
  const route = routes.resolve(scriptPath, host)
  return route === undefined || (route !== "gone" && route.kind === "preview" && ending === ".sig")
    ? undefined
    : { ending, scriptPath, route }
}

/** Whether a path is one that `proofs` answers. */
export const isProofPath = (routes: Routes, path: string, host: string | undefined): boolean =>
  path.startsWith(wellKnown) || proofTargetOf(routes, path, host) !== undefined
