import { connect } from "node:tls"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { isoTime } from "../domain/time.js"

// Certificates last from six days to over a year, and are renewed with a third left. At half of that, renewal is failing.
const leastShareLeft = 1 / 6

const lifetimeAt = ({ hostname, port }: URL): Effect.Effect<readonly [from: number, to: number] | undefined> =>
  Effect.async((resume) => {
    const host = hostname.replace(/^\[|\]$/g, "")
    const socket = connect(
      { host, port: Number(port) || 443, ...(!/^[\d.]+$|:/.test(host) && { servername: host }) },
      () => {
        const { valid_from: from, valid_to: to } = socket.getPeerCertificate()
        socket.destroy()
        resume(Effect.succeed([Date.parse(from), Date.parse(to)]))
      },
    )
    socket.on("error", () => resume(Effect.succeed(undefined)))
    return Effect.sync(() => socket.destroy())
  })

/** A sentence if an origin's certificate is near its end. One that is invalid already shows as a failed download. */
export const certificateWarning = (origin: URL, timeoutMs: number): Effect.Effect<string | undefined> =>
  Effect.gen(function* () {
    if (origin.protocol !== "https:") return undefined
    const lifetime = yield* Effect.orElseSucceed(Effect.timeout(lifetimeAt(origin), timeoutMs), () => undefined)
    if (lifetime === undefined) return undefined
    const [from, to] = lifetime
    const share = (to - (yield* Clock.currentTimeMillis)) / (to - from)
    if (!(share < leastShareLeft)) return undefined
    const end = `${isoTime(to).slice(0, 16).replace("T", " ")} UTC`
    return `The certificate of ${origin.hostname} ends at ${end}, with ${Math.floor(share * 100)}% of its lifetime left. Check its renewal.`
  })
