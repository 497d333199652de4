import { once } from "node:events"
import { isIPv6, type Server } from "node:net"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"

/** The server could not take its address. The message says why, and what to do. */
export class ListenError extends Data.TaggedError("ListenError")<{
  readonly message: string
  readonly cause?: unknown
}> {
  readonly code = "listen_failed"
}

const authority = (host: string, port: number): string => `${isIPv6(host) ? `[${host}]` : host}:${port}`

const reasonFor = (cause: unknown, host: string, port: number): string => {
  const hosts = "Use 127.0.0.1 for this machine alone, or 0.0.0.0 for all of its addresses."
  switch (cause instanceof Error && "code" in cause ? cause.code : undefined) {
    case "EADDRINUSE":
      return `port ${port} is already in use. Stop the program that uses it, or choose another port.`
    case "EACCES":
      return port < 1024
        ? `port ${port} is privileged. Choose a port from 1024 up, or give this program the right to use lower ones.`
        : `the system doesn't let this program use port ${port}. Choose another port.`
    case "EADDRNOTAVAIL":
    case "EAFNOSUPPORT":
      return `${host} is not an address of this machine. ${hosts}`
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `the name ${host} could not be resolved. ${hosts}`
    case "ERR_SOCKET_BAD_PORT":
      return "that is not a port. Choose a whole number from 0 to 65535."
    default:
      return `${cause instanceof Error ? cause.message : String(cause)}. Check the host and the port.`
  }
}

/** Explains a failure of `listen`. */
export const listenError = (cause: unknown, host: string, port: number): ListenError =>
  new ListenError({ message: `Cannot listen on ${authority(host, port)}: ${reasonFor(cause, host, port)}`, cause })

/** Starts listening, and gives the port that was taken. */
export const listen = (server: Server, host: string, port: number): Effect.Effect<number, ListenError> =>
  Effect.tryPromise({
    try: async () => {
      // Node's backlog of 511 drops connections in a burst; the kernel lowers this one to its own limit.
      await once(server.listen({ host, port, backlog: 4096 }), "listening")
      const address = server.address()
      return typeof address === "object" && address !== null ? address.port : port
    },
    catch: (cause) => listenError(cause, host, port),
  })

/** The address at which this machine reaches a server; "every address" is not one that a client can use. */
export const localUrl = (host: string, port: number): string =>
  `http://${authority(["0.0.0.0", "::", ""].includes(host) ? "localhost" : host, port)}`
