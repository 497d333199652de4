import type pg from "pg"

/** Why a server is refused under `channel_binding=require`. */
export const notBound =
  "the server did not use channel binding, which channel_binding=require asks for. It needs TLS and a SCRAM password"

/**
 * The driver uses channel binding where it is offered, and can't insist on it. This hangs up on a server that asks for
 * the password in any other way, before it is sent. The result says whether the server has given its proof, which the
 * driver checks.
 */
export const requireBinding = ({ connection }: pg.Client): (() => boolean) => {
  let isOffered = false
  let isProved = false
  const hangUp = (): void => void connection.stream.destroy(new Error(notBound))
  connection.prependListener("authenticationCleartextPassword", hangUp)
  connection.prependListener("authenticationMD5Password", hangUp)
  connection.prependListener("authenticationSASL", ({ mechanisms }: { readonly mechanisms: ReadonlyArray<string> }) => {
    isOffered = mechanisms.includes("SCRAM-SHA-256-PLUS")
    if (!isOffered) hangUp()
  })
  connection.prependListener("authenticationSASLFinal", () => {
    isProved = isOffered
  })
  return () => isProved
}
