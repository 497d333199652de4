import {
  type Resolution,
  type Route,
  type Routes,
  type SignatureEnding,
  signatureEndings,
  withoutSpareSlashes,
} from "@get-installer/core/host"
import { proofEndings } from "@get-installer/core/text"

/** The folder of the public key, and of what a script's page links to. */
export const wellKnown = "/.well-known/get-installer/"

/** A request for something about a script. */
export interface ProofTarget {
  readonly ending: (typeof proofEndings)[number] | SignatureEnding
  /** The script's own path, as it was sent. */
  readonly scriptPath: string
  readonly route: NonNullable<Resolution>
}

const endings = [...new Set([...proofEndings, ...signatureEndings])]

// A signature can't be taken back, so a held version gets none of ours.
const hasProof = (route: Route, ending: ProofTarget["ending"]): boolean =>
  route.signatures?.some((signature) => signature.ending === ending) ||
  (ending === ".sig" ? route.kind !== "preview" : ending !== ".asc" && ending !== ".minisig")

/**
 * The script that a path with an ending such as `.sig` is about. A mapping's own address is never a proof, even while it
 * serves nothing.
 */
export const proofTargetOf = (routes: Routes, sent: string, host: string | undefined): ProofTarget | undefined => {
  const path = withoutSpareSlashes(sent)
  const ending = endings.find((candidate) => path.endsWith(candidate))
  if (ending === undefined || routes.resolve(path, host) !== undefined || routes.ownerOf?.(path, host)) return undefined
  const scriptPath = path.slice(0, -ending.length)
  const route = routes.resolve(scriptPath, host)
  return route === undefined || (typeof route === "object" && !hasProof(route, ending))
    ? undefined
    : { ending, scriptPath, route }
}

/** Whether a path is one that `proofs` answers. */
export const isProofPath = (routes: Routes, path: string, host: string | undefined): boolean =>
  path.startsWith(wellKnown) || proofTargetOf(routes, path, host) !== undefined
